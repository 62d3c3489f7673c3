package dev.streamfuse.strategies.effects;

/**
 * The JDK methods whose effects are known, on every release from 17. Each class is followed by its
 * methods, grouped after the name of a {@link JdkMethods.Kind}.
 *
 * <p>Before adding one, read its source. It must be static, final or of a final class, unless its
 * kind says whose code it runs. That is why the instance methods of BigDecimal and of collections
 * are missing: a subclass may do anything in them.
 */
final class JdkMethodList {
  static final String TEXT =
      """
      java.lang.Object
        TOTAL <init>() getClass()
      java.lang.Record
        TOTAL <init>()
      java.lang.Enum
        TOTAL name() ordinal() equals(Object) hashCode() compareTo(Enum)
      java.lang.Class
        TOTAL isInstance(Object) getName()
        PARTIAL cast(Object)
      java.lang.String
        TOTAL length() isEmpty() isBlank() startsWith(String) startsWith(String,int)
          endsWith(String) equals(Object) equalsIgnoreCase(String) hashCode() toString()
          compareTo(String) compareToIgnoreCase(String) indexOf(String) indexOf(String,int)
          indexOf(int) indexOf(int,int) lastIndexOf(String) lastIndexOf(String,int)
          lastIndexOf(int) lastIndexOf(int,int) trim() strip() stripLeading() stripTrailing()
          concat(String) replace(char,char) toCharArray() toUpperCase(Locale) toLowerCase(Locale)
          valueOf(boolean) valueOf(char) valueOf(int) valueOf(long) valueOf(float) valueOf(double)
        PARTIAL charAt(int) codePointAt(int) substring(int) substring(int,int) repeat(int)
        READING toUpperCase() toLowerCase() valueOf(char[]) <init>(char[])
        DELEGATING contains(CharSequence) replace(CharSequence,CharSequence) valueOf(Object)
        COMBINATOR chars() codePoints()
      java.lang.StringBuilder
        TOTAL <init>()
      java.lang.Boolean
        TOTAL booleanValue() valueOf(String) valueOf(boolean) parseBoolean(String)
          compare(boolean,boolean) compareTo(Boolean) equals(Object) hashCode() hashCode(boolean)
          toString() toString(boolean) logicalAnd(boolean,boolean) logicalOr(boolean,boolean)
          logicalXor(boolean,boolean)
      java.lang.Character
        TOTAL charValue() valueOf(char) compare(char,char) compareTo(Character) equals(Object)
          hashCode() hashCode(char) toString() toString(char) isDigit(char) isDigit(int)
          isLetter(char) isLetter(int) isLetterOrDigit(char) isLetterOrDigit(int)
          isWhitespace(char) isWhitespace(int) isUpperCase(char) isUpperCase(int) isLowerCase(char)
          isLowerCase(int) toUpperCase(char) toUpperCase(int) toLowerCase(char) toLowerCase(int)
      java.lang.Byte
        TOTAL byteValue() intValue() longValue() doubleValue() valueOf(byte) compare(byte,byte)
          compareTo(Byte) equals(Object) hashCode() hashCode(byte) toString() toString(byte)
          toUnsignedInt(byte)
      java.lang.Short
        TOTAL shortValue() intValue() longValue() doubleValue() valueOf(short) compare(short,short)
          compareTo(Short) equals(Object) hashCode() hashCode(short) toString() toString(short)
      java.lang.Integer
        TOTAL intValue() longValue() floatValue() doubleValue() valueOf(int) compare(int,int)
          compareTo(Integer) equals(Object) hashCode() hashCode(int) toString() toString(int)
          toString(int,int) toHexString(int) toBinaryString(int) min(int,int) max(int,int)
          sum(int,int) signum(int) bitCount(int)
        PARTIAL parseInt(String) valueOf(String)
      java.lang.Long
        TOTAL intValue() longValue() floatValue() doubleValue() valueOf(long) compare(long,long)
          compareTo(Long) equals(Object) hashCode() hashCode(long) toString() toString(long)
          toString(long,int) toHexString(long) toBinaryString(long) min(long,long) max(long,long)
          sum(long,long) signum(long) bitCount(long)
        PARTIAL parseLong(String) valueOf(String)
      java.lang.Float
        TOTAL intValue() longValue() floatValue() doubleValue() valueOf(float) compare(float,float)
          compareTo(Float) equals(Object) hashCode() hashCode(float) toString() toString(float)
          min(float,float) max(float,float) sum(float,float) isNaN() isNaN(float) isInfinite()
          isInfinite(float) isFinite(float)
        PARTIAL parseFloat(String)
      java.lang.Double
        TOTAL intValue() longValue() floatValue() doubleValue() valueOf(double)
          compare(double,double) compareTo(Double) equals(Object) hashCode() hashCode(double)
          toString() toString(double) min(double,double) max(double,double) sum(double,double)
          isNaN() isNaN(double) isInfinite() isInfinite(double) isFinite(double)
        PARTIAL parseDouble(String) valueOf(String)
      java.lang.Math
        TOTAL abs(double) abs(float) abs(int) abs(long) min(double,double) min(float,float)
          min(int,int) min(long,long) max(double,double) max(float,float) max(int,int)
          max(long,long) signum(double) signum(float) sqrt(double) cbrt(double) pow(double,double)
          exp(double) log(double) log10(double) sin(double) cos(double) tan(double)
          atan2(double,double) hypot(double,double) floor(double) ceil(double) rint(double)
          round(double) round(float)
        PARTIAL addExact(int,int) addExact(long,long) subtractExact(int,int)
          subtractExact(long,long) multiplyExact(int,int) multiplyExact(long,int)
          multiplyExact(long,long) negateExact(int) negateExact(long) toIntExact(long)
          floorDiv(int,int) floorDiv(long,int) floorDiv(long,long) floorMod(int,int)
          floorMod(long,int) floorMod(long,long)
      java.math.BigInteger
        TOTAL valueOf(long)
      java.math.BigDecimal
        TOTAL valueOf(long) valueOf(long,int)
        PARTIAL valueOf(double) <init>(String)
      java.time.Duration
        TOTAL compareTo(Duration) equals(Object) hashCode() getSeconds() isZero() isNegative()
          ofSeconds(long) ofMillis(long)
        PARTIAL toMillis() toNanos()
      java.time.Instant
        TOTAL compareTo(Instant) equals(Object) hashCode() isBefore(Instant) isAfter(Instant)
          getEpochSecond()
        PARTIAL toEpochMilli() ofEpochMilli(long)
      java.time.LocalDate
        TOTAL equals(Object) hashCode() getYear() getMonth() getMonthValue() getDayOfMonth()
          getDayOfWeek() toEpochDay()
        PARTIAL of(int,Month,int) of(int,int,int) plusDays(long) minusDays(long) plusMonths(long)
          minusMonths(long) plusYears(long) minusYears(long)
        ON_VALUES compareTo(ChronoLocalDate) isBefore(ChronoLocalDate) isAfter(ChronoLocalDate)
          isEqual(ChronoLocalDate)
      java.time.LocalTime
        TOTAL compareTo(LocalTime) equals(Object) hashCode() isBefore(LocalTime) isAfter(LocalTime)
          getHour() getMinute() getSecond()
      java.time.LocalDateTime
        TOTAL equals(Object) hashCode() toLocalDate() toLocalTime() getYear() getHour()
        ON_VALUES compareTo(ChronoLocalDateTime) isBefore(ChronoLocalDateTime)
          isAfter(ChronoLocalDateTime)
      java.time.Year
        TOTAL compareTo(Year) getValue()
      java.time.YearMonth
        TOTAL compareTo(YearMonth) getYear() getMonthValue()
      java.util.UUID
        TOTAL compareTo(UUID) equals(Object) hashCode() toString()
      java.util.Objects
        TOTAL isNull(Object) nonNull(Object) requireNonNull(Object)
        DELEGATING equals(Object,Object) hashCode(Object) hash(Object[]) toString(Object)
      java.util.List
        TOTAL of() of(Object) of(Object,Object) of(Object,Object,Object)
          of(Object,Object,Object,Object)
        READING of(Object[])
      java.util.Map
        TOTAL entry(Object,Object)
      java.util.Map$Entry
        ENTRY getKey() getValue()
        COMBINATOR comparingByKey() comparingByKey(Comparator) comparingByValue()
          comparingByValue(Comparator)
      java.util.AbstractMap$SimpleEntry
        TOTAL <init>(Object,Object)
        ENTRY getKey() getValue()
      java.util.AbstractMap$SimpleImmutableEntry
        TOTAL <init>(Object,Object)
        ENTRY getKey() getValue()
      java.util.ArrayDeque
        TOTAL <init>()
      java.util.ArrayList
        TOTAL <init>()
      java.util.LinkedList
        TOTAL <init>()
      java.util.HashSet
        TOTAL <init>()
      java.util.LinkedHashSet
        TOTAL <init>()
      java.util.TreeSet
        TOTAL <init>()
      java.util.HashMap
        TOTAL <init>()
      java.util.LinkedHashMap
        TOTAL <init>()
      java.util.TreeMap
        TOTAL <init>()
      java.util.Arrays
        COMBINATOR stream(Object[]) stream(Object[],int,int) stream(double[])
          stream(double[],int,int) stream(int[]) stream(int[],int,int) stream(long[])
          stream(long[],int,int)
      java.util.Collections
        COMBINATOR reverseOrder() reverseOrder(Comparator)
      java.util.Comparator
        COMBINATOR naturalOrder() reverseOrder() reversed() nullsFirst(Comparator)
          nullsLast(Comparator) comparing(Function) comparing(Function,Comparator)
          comparingInt(ToIntFunction) comparingLong(ToLongFunction)
          comparingDouble(ToDoubleFunction) thenComparing(Comparator) thenComparing(Function)
          thenComparing(Function,Comparator) thenComparingInt(ToIntFunction)
          thenComparingLong(ToLongFunction) thenComparingDouble(ToDoubleFunction)
      java.util.function.Function
        COMBINATOR identity() andThen(Function) compose(Function)
      java.util.function.UnaryOperator
        COMBINATOR identity()
      java.util.function.Predicate
        COMBINATOR not(Predicate) negate() and(Predicate) or(Predicate)
      java.util.Optional
        TOTAL empty() of(Object) ofNullable(Object) isPresent() isEmpty() orElse(Object)
        PARTIAL get() orElseThrow()
        COMBINATOR map(Function) flatMap(Function) filter(Predicate) or(Supplier)
          orElseGet(Supplier) stream()
      java.util.OptionalInt
        TOTAL empty() of(int) isPresent() isEmpty() orElse(int)
        PARTIAL getAsInt() orElseThrow()
      java.util.OptionalLong
        TOTAL empty() of(long) isPresent() isEmpty() orElse(long)
        PARTIAL getAsLong() orElseThrow()
      java.util.OptionalDouble
        TOTAL empty() of(double) isPresent() isEmpty() orElse(double)
        PARTIAL getAsDouble() orElseThrow()
      java.util.stream.Stream
        COMBINATOR empty() of(Object) of(Object[]) concat(Stream,Stream) filter(Predicate)
          map(Function) limit(long) skip(long) takeWhile(Predicate) dropWhile(Predicate) distinct()
          sorted() sorted(Comparator) count() min(Comparator) max(Comparator)
          reduce(BinaryOperator) reduce(Object,BiFunction,BinaryOperator)
          reduce(Object,BinaryOperator) anyMatch(Predicate) allMatch(Predicate)
          noneMatch(Predicate) findFirst() findAny() toArray() toArray(IntFunction)
          ofNullable(Object) mapToInt(ToIntFunction) mapToLong(ToLongFunction)
          mapToDouble(ToDoubleFunction) collect(Collector) toList()
        ENDLESS iterate(Object,Predicate,UnaryOperator) iterate(Object,UnaryOperator)
          generate(Supplier)
      java.util.stream.IntStream
        COMBINATOR empty() of(int) of(int[]) concat(IntStream,IntStream) filter(IntPredicate)
          map(IntUnaryOperator) limit(long) skip(long) takeWhile(IntPredicate)
          dropWhile(IntPredicate) distinct() sorted() count() min() max() reduce(IntBinaryOperator)
          reduce(int,IntBinaryOperator) anyMatch(IntPredicate) allMatch(IntPredicate)
          noneMatch(IntPredicate) findFirst() findAny() toArray() boxed() mapToObj(IntFunction)
          sum() average() range(int,int) rangeClosed(int,int) mapToLong(IntToLongFunction)
          mapToDouble(IntToDoubleFunction) asLongStream() asDoubleStream()
        ENDLESS iterate(int,IntPredicate,IntUnaryOperator) iterate(int,IntUnaryOperator)
          generate(IntSupplier)
      java.util.stream.LongStream
        COMBINATOR empty() of(long) of(long[]) concat(LongStream,LongStream) filter(LongPredicate)
          map(LongUnaryOperator) limit(long) skip(long) takeWhile(LongPredicate)
          dropWhile(LongPredicate) distinct() sorted() count() min() max()
          reduce(LongBinaryOperator) reduce(long,LongBinaryOperator) anyMatch(LongPredicate)
          allMatch(LongPredicate) noneMatch(LongPredicate) findFirst() findAny() toArray() boxed()
          mapToObj(LongFunction) sum() average()
          mapToInt(LongToIntFunction) mapToDouble(LongToDoubleFunction) asDoubleStream()
        ENDLESS iterate(long,LongPredicate,LongUnaryOperator) iterate(long,LongUnaryOperator)
          generate(LongSupplier) range(long,long) rangeClosed(long,long)
      java.util.stream.DoubleStream
        COMBINATOR empty() of(double) of(double[]) concat(DoubleStream,DoubleStream)
          filter(DoublePredicate) map(DoubleUnaryOperator) limit(long) skip(long)
          takeWhile(DoublePredicate) dropWhile(DoublePredicate) distinct() sorted() count() min()
          max() reduce(DoubleBinaryOperator) reduce(double,DoubleBinaryOperator)
          anyMatch(DoublePredicate) allMatch(DoublePredicate) noneMatch(DoublePredicate)
          findFirst() findAny() toArray() boxed() mapToObj(DoubleFunction) sum() average()
          mapToInt(DoubleToIntFunction) mapToLong(DoubleToLongFunction)
        ENDLESS iterate(double,DoublePredicate,DoubleUnaryOperator)
          iterate(double,DoubleUnaryOperator) generate(DoubleSupplier)
      java.util.stream.Collectors
        COMBINATOR toList() toSet() toUnmodifiableList() toUnmodifiableSet()
          toMap(Function,Function) toMap(Function,Function,BinaryOperator) groupingBy(Function)
          groupingBy(Function,Collector) partitioningBy(Predicate)
          partitioningBy(Predicate,Collector) joining(CharSequence)
          joining(CharSequence,CharSequence,CharSequence) mapping(Function,Collector)
          filtering(Predicate,Collector) collectingAndThen(Collector,Function) counting()
          summingInt(ToIntFunction) summingLong(ToLongFunction) summingDouble(ToDoubleFunction)
          averagingInt(ToIntFunction) averagingLong(ToLongFunction)
          averagingDouble(ToDoubleFunction) minBy(Comparator) maxBy(Comparator)
          reducing(BinaryOperator) reducing(Object,BinaryOperator)
          reducing(Object,Function,BinaryOperator)
      """;

  private JdkMethodList() {}
}

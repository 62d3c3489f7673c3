package dev.streamfuse.maven;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reaches the compiler plugin's objects, whose classes Maven keeps in a loader of their own. */
final class Reflection {
  /** Stands between a caller and one method. */
  interface Interceptor {
    @Nullable Object intercept(List<Object> arguments, Original original) throws Throwable;
  }

  /** The call as it would have been made. */
  interface Original {
    Object call() throws Throwable;
  }

  private Reflection() {}

  static Optional<Field> findField(Object owner, String name) {
    return classesOf(owner)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> field.getName().equals(name) && field.trySetAccessible())
        .findFirst();
  }

  static @Nullable Object get(Object owner, String name) throws ReflectiveOperationException {
    return field(owner, name).get(owner);
  }

  static void set(Object owner, String name, Object value) throws ReflectiveOperationException {
    field(owner, name).set(owner, value);
  }

  static boolean hasMethod(Object owner, String name) {
    return methods(owner, name).findAny().isPresent();
  }

  static Object call(Object owner, String name, @Nullable Object... arguments)
      throws ReflectiveOperationException {
    return methods(owner, name)
        .filter(method -> method.getParameterCount() == arguments.length)
        .findFirst()
        .orElseThrow(() -> new NoSuchMethodException(name))
        .invoke(owner, arguments);
  }

  /** Wraps an object in one with the same interfaces, of which one method is intercepted. */
  static Object intercept(Object target, String name, Interceptor interceptor) {
    Class<?>[] interfaces =
        classesOf(target)
            .flatMap(type -> Stream.of(type.getInterfaces()))
            .distinct()
            .toArray(Class<?>[]::new);
    return Proxy.newProxyInstance(
        target.getClass().getClassLoader(),
        interfaces,
        (proxy, method, arguments) -> {
          Original original =
              () -> {
                try {
                  return method.invoke(target, arguments);
                } catch (InvocationTargetException e) {
                  throw e.getTargetException();
                }
              };
          return method.getName().equals(name)
              ? interceptor.intercept(
                  arguments == null ? List.of() : Arrays.asList(arguments), original)
              : original.call();
        });
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    return findField(owner, name).orElseThrow(() -> new NoSuchFieldException(name));
  }

  private static Stream<Method> methods(Object owner, String name) {
    return classesOf(owner)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> method.getName().equals(name) && method.trySetAccessible());
  }

  private static Stream<Class<?>> classesOf(Object owner) {
    return Stream.<Class<?>>iterate(owner.getClass(), type -> type != null, Class::getSuperclass);
  }
}

package dev.streamfuse.report.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Just enough of Java's syntax to find where a chain of calls starts and ends, since a record has
 * only the position of the last name. It takes source of any Java version, also if it is damaged.
 */
final class JavaTokens {
  private record Token(int start, int end) {}

  private static final Set<String> BEFORE_EXPRESSION =
      Set.of("return", "yield", "throw", "assert", "else", "do");
  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");
  private static final String TEXT_BLOCK = "\"\"\"";

  private final String source;
  private final List<Token> tokens = new ArrayList<>();

  JavaTokens(String source) {
    this.source = source;
    for (int at = 0; at < source.length(); ) {
      int end = endOfComment(at);
      if (end == at) {
        end = endOfToken(at);
        if (!Character.isWhitespace(source.charAt(at))) {
          tokens.add(new Token(at, end));
        }
      }
      at = end;
    }
  }

  private int endOfComment(int at) {
    String close = source.startsWith("//", at) ? "\n" : source.startsWith("/*", at) ? "*/" : null;
    if (close == null) {
      return at;
    }
    int found = source.indexOf(close, at + 2);
    return found < 0 ? source.length() : found + close.length();
  }

  private int endOfToken(int at) {
    char first = source.charAt(at);
    if (first == '"' || first == '\'') {
      String quote = source.startsWith(TEXT_BLOCK, at) ? TEXT_BLOCK : String.valueOf(first);
      int end = at + quote.length();
      while (end < source.length() && !source.startsWith(quote, end)) {
        end += source.charAt(end) == '\\' ? 2 : 1;
      }
      return Math.min(end + quote.length(), source.length());
    }
    int end = at;
    while (end < source.length() && Character.isJavaIdentifierPart(source.charAt(end))) {
      end++;
    }
    return Math.max(end, at + 1);
  }

  /** The index of the token that starts at the offset, or a negative number. */
  int indexAt(int offset) {
    return Collections.binarySearch(
        tokens, new Token(offset, offset), Comparator.comparingInt(Token::start));
  }

  /** Empty beyond either end of the file. */
  String text(int index) {
    return index < 0 || index >= tokens.size()
        ? ""
        : source.substring(tokens.get(index).start(), tokens.get(index).end());
  }

  boolean isCall(int name) {
    return text(name + 1).equals("(");
  }

  /** The offset just after the parenthesis that closes the call. */
  int endOfCall(int name) {
    return tokens.get(partner(name + 1, "(", ")", 1)).end();
  }

  /** The offset of the first receiver in {@code new A<B>(c).d[0].<E>name()}. */
  int startOfChain(int name) {
    int first = name;
    while (true) {
      int dot = beforeTypeArguments(first - 1);
      if (!text(dot).equals(".") || dot == 0) {
        return tokens.get(text(first - 1).equals("new") ? first - 1 : first).start();
      }
      first = startOfLink(dot - 1);
    }
  }

  /** A link is a name, a literal or a parenthesis, with any brackets that follow it. */
  private int startOfLink(int last) {
    int at = last;
    for (String open = opener(at); !open.isEmpty(); open = opener(at)) {
      at = partner(at, text(at), open, -1) - 1;
      // What stands before "(a).b()" may be the end of another statement.
      if (open.equals("(") && !opener(at).isEmpty()) {
        return at + 1;
      }
    }
    int name = beforeTypeArguments(at);
    return at == last || isName(name) ? name : at + 1;
  }

  private String opener(int index) {
    return switch (text(index)) {
      case ")" -> "(";
      case "]" -> "[";
      case "}" -> "{";
      default -> "";
    };
  }

  private boolean isName(int index) {
    String text = text(index);
    return !text.isEmpty()
        && Character.isJavaIdentifierStart(text.charAt(0))
        && !BEFORE_EXPRESSION.contains(text);
  }

  /** Steps back over {@code <A, B>}, but not over an arrow or a comparison. */
  private int beforeTypeArguments(int last) {
    int depth = 0;
    for (int at = last; text(last).equals(">"); at--) {
      String text = text(at);
      depth += text.equals(">") ? 1 : text.equals("<") ? -1 : 0;
      if (depth == 0) {
        return at - 1;
      } else if (text.isEmpty() || !(isName(at) || "<>,.?[]@".contains(text))) {
        break;
      }
    }
    return last;
  }

  /** The bracket that matches the one at the index, or that one if there is none. */
  private int partner(int index, String own, String other, int step) {
    int depth = 0;
    for (int at = index; at >= 0 && at < tokens.size(); at += step) {
      depth += text(at).equals(own) ? 1 : text(at).equals(other) ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return index;
  }

  /** Empty for the unnamed package. */
  String packageName() {
    for (int at = 0; at < tokens.size(); at++) {
      if (text(at).equals("package")) {
        StringBuilder name = new StringBuilder();
        for (int part = at + 1; isName(part) || text(part).equals("."); part++) {
          name.append(text(part));
        }
        return name.toString();
      }
    }
    return "";
  }

  List<String> topLevelTypes() {
    List<String> names = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (text(at).equals("{")) {
        at = partner(at, "{", "}", 1);
      } else if (TYPE_KEYWORDS.contains(text(at)) && isName(at + 1)) {
        names.add(text(at + 1));
      }
    }
    return names;
  }
}

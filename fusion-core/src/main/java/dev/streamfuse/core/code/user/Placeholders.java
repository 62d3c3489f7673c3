package dev.streamfuse.core.code.user;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.javac.JavacServices;
import org.jspecify.annotations.Nullable;

/** The variables of the lambda that we read a method reference as. */
public final class Placeholders {
  private static final long FLAGS = Flags.SYNTHETIC | Flags.HYPOTHETICAL | Flags.FINAL;

  private Placeholders() {}

  public static VarSymbol create(JavacServices javac, ClassSymbol host, Type type) {
    Symbol owner = new MethodSymbol(0, javac.names.empty, Type.noType, host);
    return new VarSymbol(FLAGS, javac.names.fromString("argument"), type, owner);
  }

  public static boolean isOne(@Nullable Symbol symbol) {
    return symbol instanceof VarSymbol && (symbol.flags_field & FLAGS) == FLAGS;
  }
}

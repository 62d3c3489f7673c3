package dev.streamfuse.core.source;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.HeldStatements;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.user.Parameter;
import dev.streamfuse.core.user.UserCode;
import dev.streamfuse.core.user.UserMethods;
import java.util.List;

/** A part that runs statements of a private method, on the way to the stream that it returns. */
public interface Prelude {
  List<JCStatement> statements();

  /** Whether the statements can run in a branch, and still have their variables read after it. */
  static boolean fitsBranch(List<JCStatement> statements) {
    for (JCStatement statement : statements) {
      if (Syntax.contains(statement, tree -> tree instanceof JCBindingPattern)) {
        return false;
      }
    }
    return true;
  }

  /** Copies the statements, and leaves a place for each that builds a part of the stream. */
  static void paste(Code code, List<JCStatement> statements) {
    if (statements.isEmpty()) {
      return;
    }
    HeldStatements held = code.emission.held;
    Code declarations = code.section();
    UserCode.Splicer splicer =
        statement -> {
          if (held.isExpected(statement)) {
            return at -> held.copiedTo(statement, at.hoistingTo(declarations));
          }
          // A variable without a value may get it in a branch, which the verifier cannot follow.
          return statement instanceof JCVariableDecl variable
                  && (code.hoists() || variable.init == null)
                  && variable.sym.getConstValue() == null
                  && statements.contains(variable)
              ? at -> declare(at.hoistingTo(declarations), variable)
              : null;
        };
    new UserCode(code, splicer).movingExpressions().statements(statements);
  }

  private static void declare(Code code, JCVariableDecl variable) {
    Type type = variable.sym.type;
    Expr value =
        variable.init == null ? code.make.zero(type) : UserMethods.expression(code, variable.init);
    new Parameter(code, variable.sym, variable, false).pasted().bind(value.to(type));
  }
}

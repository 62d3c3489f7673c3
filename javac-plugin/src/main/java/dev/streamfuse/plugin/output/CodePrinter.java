package dev.streamfuse.plugin.output;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCTypeIntersection;
import com.sun.tools.javac.tree.JCTree.JCTypeUnion;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.Pretty;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.output.brief.ShortLoop;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints generated trees as Java, where javac's own printer would show its internal forms. */
final class CodePrinter extends Pretty {
  private final JavacServices javac;
  private final Rewrites rewrites;
  private final Function<JCTree, @Nullable String> sourceText;
  private final LocalNames names;
  private final ConstantNotes notes;

  /** A short view is only read, so it needs no package names. */
  private final boolean isShort;

  private CodePrinter(
      Writer out,
      JavacServices javac,
      Rewrites rewrites,
      Function<JCTree, @Nullable String> sourceText,
      JCTree tree,
      boolean isShort) {
    super(out, true);
    this.javac = javac;
    this.rewrites = rewrites;
    this.sourceText = sourceText;
    this.isShort = isShort;
    names = new LocalNames(tree, isShort || tree instanceof JCMethodDecl);
    notes = new ConstantNotes(tree, rewrites);
  }

  /** The function gives the text of a tree that is still the user's own, or null. */
  static String print(
      JavacServices javac,
      Rewrites rewrites,
      List<? extends JCTree> trees,
      Function<JCTree, @Nullable String> sourceText) {
    StringWriter out = new StringWriter();
    for (JCTree tree : trees) {
      new CodePrinter(out, javac, rewrites, sourceText, tree, false).printWhole(tree);
    }
    return out.toString();
  }

  static String print(
      JavacServices javac,
      Rewrites rewrites,
      ShortLoop loop,
      Function<JCTree, @Nullable String> sourceText) {
    StringWriter out = new StringWriter();
    new CodePrinter(out, javac, rewrites, sourceText, loop.code(), true).printWhole(loop.code());
    for (JCMethodDecl method : loop.methods()) {
      new CodePrinter(out, javac, rewrites, sourceText, method, true).printWhole(method);
    }
    return out.toString().strip();
  }

  private void printWhole(JCTree tree) {
    try {
      if (tree instanceof JCExpression) {
        printExpr(tree);
      } else if (isShort && tree instanceof JCBlock block) {
        printStats(block.stats);
      } else {
        printStat(tree);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void printExpr(@Nullable JCTree tree, int precedence) throws IOException {
    // Newer compilers count the cast's parenthesis as part of an intersection type.
    String text =
        tree == null || tree instanceof JCTypeIntersection ? null : sourceText.apply(tree);
    if (text != null) {
      print(text);
    } else if (tree instanceof JCMethodDecl method) {
      printMethod(method);
    } else if (tree instanceof JCVariableDecl variable) {
      printVariable(variable, precedence == TreeInfo.notExpression);
    } else if (tree instanceof JCIdent ident && ident.sym instanceof VarSymbol variable) {
      printName(ident, variable);
    } else if (tree instanceof JCLiteral literal
        && literal.value instanceof Double value
        && value.isInfinite()) {
      print(value > 0 ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY");
    } else if (tree instanceof JCLiteral literal && notes.on(literal) != null) {
      super.printExpr(literal, precedence);
      print(" /* " + notes.on(literal) + " */");
    } else if (tree instanceof JCLambda lambda
        && lambda.paramKind == JCLambda.ParameterKind.IMPLICIT
        && !rewrites.changes(lambda)) {
      printLambda(lambda);
    } else if (tree instanceof JCCase rule
        && rule.caseKind == JCCase.RULE
        && rule.stats.head instanceof JCYield) {
      // Newer compilers print the yield that they made of a rule's expression without its braces.
      JCCase braced = (JCCase) rule.clone();
      braced.stats = Nodes.list(List.of(javac.make.Block(0, rule.stats)));
      super.printExpr(braced, precedence);
    } else if (tree instanceof JCExpressionStatement effect && effect.expr instanceof JCNewArray) {
      // An array constructor reference may be a Consumer, but its call is no Java statement.
      print("{ Object unused = ");
      printExpr(effect.expr);
      print("; }");
    } else if (tree instanceof JCTree.LetExpr let) {
      print("switch (0) { default -> { ");
      printStats(let.defs);
      print("yield ");
      printExpr(let.expr);
      print("; } }");
    } else if (tree instanceof JCMethodInvocation call && Nodes.functionMadeBy(call) != null) {
      printFunction(call, requireNonNull(Nodes.functionMadeBy(call)));
    } else if (tree instanceof JCMethodInvocation call && isCastByCaller(call)) {
      print("((" + typeName(call.type) + ") ");
      super.printExpr(tree, precedence);
      print(")");
    } else if (!printShortAssignment(tree)) {
      super.printExpr(tree == null ? null : rewrites.current(tree), precedence);
    }
  }

  private void printLambda(JCLambda lambda) throws IOException {
    StringJoiner parameters = new StringJoiner(", ");
    lambda.params.forEach(parameter -> parameters.add(names.of(parameter.sym)));
    print((lambda.params.size() == 1 ? parameters : "(" + parameters + ")") + " -> ");
    printExpr(lambda.body);
  }

  /** Prints a function object of ours as the lambda that would make it. */
  private void printFunction(JCMethodInvocation creation, Symbol method) throws IOException {
    List<JCExpression> captured = method.isStatic() ? creation.args : creation.args.tail;
    StringJoiner declared = new StringJoiner(", ");
    for (int i = captured.size(); i < method.type.getParameterTypes().size(); i++) {
      declared.add("$" + (i - captured.size()));
    }
    print("(" + declared + ") -> " + method.name + "(");
    printExprs(Nodes.<JCExpression>list(captured));
    print((captured.isEmpty() || declared.length() == 0 ? "" : ", ") + declared + ")");
  }

  private boolean isCastByCaller(JCMethodInvocation call) {
    Symbol method = TreeInfo.symbol(call.meth);
    return (method.flags() & Flags.SYNTHETIC) != 0
        && call.type.isReference()
        && !javac.fits(method.type.getReturnType(), call.type);
  }

  /** Prints {@code i = i + 1}, for a variable of ours, as {@code i++}. */
  private boolean printShortAssignment(@Nullable JCTree tree) throws IOException {
    if (tree instanceof JCAssign assign
        && assign.lhs instanceof JCIdent target
        && (target.sym.flags() & Flags.SYNTHETIC) != 0
        && assign.rhs instanceof JCBinary sum
        && (sum.hasTag(Tag.PLUS) || sum.hasTag(Tag.MINUS))
        && TreeInfo.symbol(sum.lhs) == target.sym
        && sum.rhs instanceof JCLiteral step
        && step.value.equals(1)) {
      printExpr(target);
      print(sum.hasTag(Tag.PLUS) ? "++" : "--");
      return true;
    }
    return false;
  }

  private void printMethod(JCMethodDecl method) throws IOException {
    print(method.sym.isStatic() ? "\nprivate static " : "\nprivate ");
    print(typeName(method.sym.getReturnType()) + " " + method.name + "(");
    printExprs(method.params);
    print(") ");
    printStat(method.body);
    println();
  }

  private void printVariable(JCVariableDecl variable, boolean isStatement) throws IOException {
    if (variable.vartype instanceof JCTypeUnion union) {
      printExpr(union);
    } else {
      print(typeName(variable.sym.type));
    }
    print(" " + names.of(variable.sym));
    if (variable.init != null) {
      print(" = ");
      printExpr(variable.init);
    }
    print(isStatement ? ";" : "");
  }

  private void printName(JCIdent ident, VarSymbol variable) throws IOException {
    boolean outOfScope =
        variable.getConstValue() != null && !(variable.owner instanceof TypeSymbol);
    print(
        outOfScope
            ? com.sun.tools.javac.util.Constants.format(variable.getConstValue(), variable.type)
            : names.of(ident.sym));
  }

  /** The type with its arguments if they can be written down, else its erasure. */
  private String typeName(Type type) {
    if (type.isPrimitiveOrVoid()) {
      return type.baseType().tsym.name.toString();
    }
    Type erased = javac.erase(type);
    if (erased instanceof ArrayType array) {
      return typeName(array.elemtype) + "[]";
    }
    if (erased.tsym.name.isEmpty()) {
      return "Object";
    }
    StringJoiner arguments = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (Type argument : type.getTypeArguments()) {
      boolean plain =
          (argument.hasTag(TypeTag.CLASS) && !argument.tsym.name.isEmpty())
              || argument.hasTag(TypeTag.ARRAY);
      arguments.add(plain ? typeName(argument) : "?");
    }
    return simpleName(erased.tsym) + (arguments.toString().contains("?") ? "" : arguments);
  }

  private String simpleName(TypeSymbol type) {
    return javac.declaration(type) != null || (isShort && type.owner instanceof PackageSymbol)
        ? type.name.toString()
        : javac.make.QualIdent(type).toString();
  }

  /** The casts of our own failures are for analysers, and would make them checked for a reader. */
  @Override
  public void visitThrow(JCThrow tree) {
    JCExpression thrown = tree.expr;
    while (thrown instanceof JCTypeCast cast) {
      thrown = cast.expr;
    }
    super.visitThrow(thrown instanceof JCNewClass ? javac.make.Throw(thrown) : tree);
  }
}

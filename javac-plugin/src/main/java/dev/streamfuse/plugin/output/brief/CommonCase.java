package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCInstanceOf;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.Tag;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers the tests by which generated code picks a loop, as the commonest source would. */
final class CommonCase extends Revision {
  /** The class that each variable is taken to have: the first that it is compared with. */
  private final Map<Symbol, TypeSymbol> exactClasses = new HashMap<>();

  private final Set<Symbol> declared = new HashSet<>();
  private boolean readsArrayList;

  CommonCase(Draft draft) {
    super(draft);
  }

  @Override
  void study(JCBlock code) {
    Syntax.forEach(
        code,
        tree -> {
          if (tree instanceof JCVariableDecl declaration) {
            declared.add(declaration.sym);
          } else if (tree instanceof JCTypeCast cast) {
            readsArrayList |= draft.javac().is(cast.type, ArrayList.class);
          }
        });
  }

  @Override
  JCTree revise(JCTree copy) {
    Object answer = answer(copy);
    return answer == null ? copy : draft.javac().make.Literal(answer);
  }

  private @Nullable Object answer(JCTree tree) {
    JCMethodDecl called = Generated.calledBy(tree, draft.rewrites());
    if (called != null && Kinds.isLookUp(called)) {
      return kind(called);
    } else if (tree instanceof JCIdent name && Kinds.isKind(name, draft.rewrites())) {
      // It was looked up where a stream variable is declared.
      return readsArrayList && !declared.contains(name.sym) ? arrayList() : null;
    } else if (tree instanceof JCInstanceOf test && isOurs(test.expr)) {
      return isInstance(test.pattern.type);
    } else if (tree instanceof JCBinary test && test.hasTag(Tag.EQ)) {
      return hasExactClass(test);
    } else if (tree instanceof JCBinary test
        && test.hasTag(Tag.OR)
        && isOurs(Generated.receiverOf(test.rhs, "isParallel"))) {
      draft
          .cases()
          .add("a sequential stream of the JDK's", "a parallel or another library's stream");
      return false;
    } else if (asksForStreamWithoutStages(tree)) {
      draft.cases().add("a stream with stages", "a stream without stages");
      return false;
    }
    return null;
  }

  private @Nullable Integer kind(JCMethodDecl lookUp) {
    if (Kinds.knows(lookUp, ArrayList.class, draft.rewrites())) {
      return arrayList();
    } else if (Kinds.knows(lookUp, HashSet.class, draft.rewrites())) {
      draft.cases().add("a HashSet or a view of a HashMap", "other collections");
      return Kinds.numberOf(HashSet.class);
    }
    return null;
  }

  private int arrayList() {
    draft.cases().add("an ArrayList", "fixed-size lists like List.of", "other collections");
    return Kinds.numberOf(ArrayList.class);
  }

  private @Nullable Boolean isInstance(Type type) {
    if (draft.javac().is(type, String.class)) {
      draft.cases().add("a String", "other CharSequences");
      return true;
    }
    // Only a collection of an unknown class arrives as its stream.
    return Syntax.isStream(type) ? false : null;
  }

  private @Nullable Boolean hasExactClass(JCBinary test) {
    VarSymbol subject = subjectOfGetClass(test.lhs);
    if (subject == null
        || !Generated.isSynthetic(subject)
        || !(test.rhs instanceof JCFieldAccess literal && literal.name.contentEquals("class"))) {
      return null;
    }
    TypeSymbol compared = literal.selected.type.tsym;
    TypeSymbol assumed = exactClasses.computeIfAbsent(subject, unused -> compared);
    String name = assumed.name.toString();
    draft.cases().add((name.matches("[AEIOU].*") ? "an " : "a ") + name, "any other class");
    return assumed == compared;
  }

  private static @Nullable VarSymbol subjectOfGetClass(JCTree tree) {
    JCExpression receiver = Generated.receiverOf(tree, "getClass");
    return receiver == null ? null : Syntax.local(Generated.bare(receiver));
  }

  private static boolean asksForStreamWithoutStages(JCTree tree) {
    return Generated.receiverOf(tree, "endsWith") != null
        && ((JCMethodInvocation) tree).args.head instanceof JCLiteral ending
        && "Pipeline$Head".equals(ending.value);
  }

  private static boolean isOurs(@Nullable JCTree tree) {
    VarSymbol variable = tree == null ? null : Syntax.local(Generated.bare(tree));
    return variable != null && Generated.isSynthetic(variable);
  }
}

package dev.streamfuse.plugin;

import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCModifiers;

/**
 * Runs an action on a class just before javac lowers it.
 *
 * <p>javac has no event for that moment, and the last one before it is too early: other plugins and
 * javac's own lint have yet to see the user's code, and errors may yet stop the build. Lowering
 * starts with a scan of the class by a visitor that belongs to JavaCompiler, so the class gets
 * modifiers that notice this visitor and then put the original ones back.
 */
final class BeforeLowering extends JCModifiers {
  private final JCClassDecl declaration;
  private final JCModifiers original;
  private final Runnable action;

  private BeforeLowering(JCClassDecl declaration, Runnable action) {
    super(declaration.mods.flags, declaration.mods.annotations);
    this.declaration = declaration;
    this.action = action;
    original = declaration.mods;
    pos = original.pos;
  }

  static void run(JCCompilationUnit unit, JCClassDecl declaration, Runnable action) {
    JCModifiers trigger = new BeforeLowering(declaration, action);
    EndPositions.copy(unit, declaration.mods, trigger);
    declaration.mods = trigger;
  }

  @Override
  public void accept(Visitor visitor) {
    if (declaration.mods == this
        && visitor.getClass().getEnclosingClass() == com.sun.tools.javac.main.JavaCompiler.class) {
      declaration.mods = original;
      action.run();
    }
    super.accept(visitor);
  }
}

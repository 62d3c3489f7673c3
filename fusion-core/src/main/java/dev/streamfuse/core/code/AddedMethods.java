package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Name;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Site;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods that one rewrite adds to its class, until the rewrite is committed. */
public final class AddedMethods {
  private final JavacServices javac;
  private final Site site;
  private final Rewrites rewrites;
  private final Map<Name, JCMethodDecl> pending = new LinkedHashMap<>();
  private int nextNumber;

  AddedMethods(JavacServices javac, Site site, Rewrites rewrites) {
    this.javac = javac;
    this.site = site;
    this.rewrites = rewrites;
    nextNumber = rewrites.nextNumber(site.enclosingClass());
  }

  /**
   * A method for code of ours. Coverage tools skip it, as they do any synthetic method. Its
   * caller's frame says where it belongs, so its name need not.
   */
  public MethodSymbol forOwnCode() {
    return numbered("fused$");
  }

  /**
   * A method for code of the user's. Coverage tools count it, as its name starts like a lambda's.
   * The name does not end like one, or ArchUnit would look for an invokedynamic that calls it.
   */
  public MethodSymbol forUserCode() {
    return numbered("lambda$" + site.member() + "$fused");
  }

  private MethodSymbol numbered(String prefix) {
    Name name;
    do {
      name = javac.names.fromString(prefix + nextNumber++);
    } while (isTaken(name));
    return named(name);
  }

  /** Whether the user's class has a member of that name. */
  boolean isTaken(Name name) {
    return site.enclosingClass().members().findFirst(name) != null;
  }

  MethodSymbol named(Name name) {
    long flags = Flags.PRIVATE | Flags.SYNTHETIC | (site.isStrict() ? Flags.STRICTFP : 0);
    return new MethodSymbol(flags, name, null, site.enclosingClass());
  }

  /** The method of that name that this rewrite or an earlier one has added, or null. */
  @Nullable JCMethodDecl find(Name name) {
    return pending.getOrDefault(name, rewrites.methodsOf(site.enclosingClass()).get(name));
  }

  /** Completes a method. It is static unless its body or the flag asks for {@code this}. */
  public JCMethodDecl define(
      MethodSymbol symbol, List<VarSymbol> parameters, Type result, JCBlock body, boolean onThis) {
    if (!site.acceptsMethods()) {
      throw Refusal.needsMethod();
    }
    boolean isStatic = !onThis && !Mobility.usesThis(body);
    symbol.flags_field |= isStatic ? Flags.STATIC : symbol.owner.isInterface() ? Flags.DEFAULT : 0;
    if (parameters.size() > Limits.PARAMETERS) {
      throw Limits.tooLarge("The pipeline uses more than " + Limits.PARAMETERS + " variables");
    }
    List<Type> types = new ArrayList<>();
    List<JCVariableDecl> declarations = new ArrayList<>();
    for (VarSymbol parameter : parameters) {
      parameter.flags_field |= Flags.PARAMETER;
      types.add(javac.erase(parameter.type));
      declarations.add(Nodes.declare(javac, parameter, null));
    }
    symbol.type = Nodes.methodType(javac, types, javac.erase(result));
    symbol.params = Nodes.list(parameters);
    JCMethodDecl method =
        javac.make.MethodDef(
            javac.make.Modifiers(symbol.flags_field),
            symbol.name,
            Nodes.type(javac, result),
            Nodes.none(),
            Nodes.list(declarations),
            Nodes.none(),
            body,
            null);
    method.sym = symbol;
    method.type = symbol.type;
    pending.put(symbol.name, method);
    return method;
  }

  Collection<JCMethodDecl> all() {
    return pending.values();
  }

  void commit() {
    pending.values().forEach(rewrites::add);
    rewrites.numberedUpTo(site.enclosingClass(), nextNumber);
  }
}

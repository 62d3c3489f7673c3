package dev.streamfuse.core.code.user;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Emission;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.UserExpression;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.RewrittenScanner;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts user code into a method of its own, which the loop calls directly. A debugger, a stack trace
 * and a coverage tool find it there as they would find a lambda, and every copy of a loop shares
 * it.
 *
 * <pre>{@code
 * .filter(e -> e.getValue() > least)    // of an entry that exists only as its parts
 *
 * if (lambda$m$fused0(value, least)) ...
 * boolean lambda$m$fused0(int part, int least) { return part > least; }
 * }</pre>
 */
public final class UserMethods {
  /**
   * A value that the method is handed.
   *
   * @param held the variable that holds it in the caller
   * @param named the user's variable that it stands for, or null for a part of one
   */
  private record Input(VarSymbol held, @Nullable VarSymbol named) {}

  private final Code code;
  private final JavacServices javac;
  private final Emission emission;
  private final JCTree body;

  /** Whether javac's own method for this code would name the same classes in its descriptor. */
  private final boolean isWholeLambda;

  private final List<Input> inputs = new ArrayList<>();

  /** The index of the input that each tree with a shortcut reads. */
  private final Map<JCTree, Integer> shortcuts = new LinkedHashMap<>();

  private UserMethods(Code code, JCTree body, boolean isWholeLambda) {
    this.code = code;
    this.body = body;
    this.isWholeLambda = isWholeLambda;
    javac = code.javac;
    emission = code.emission;
  }

  /** Calls the body of a lambda, whose parameters have been bound. */
  public static Expr lambda(Code code, List<VarSymbol> parameters, JCTree body, Type result) {
    UserMethods method = new UserMethods(code, body, true);
    // A debugger shows a parameter even if the body has no use for it.
    for (VarSymbol parameter : parameters) {
      VarSymbol held = code.emission.variables.get(parameter);
      if (held != null && held != parameter) {
        method.inputs.add(new Input(held, parameter));
      }
    }
    return method.call(result);
  }

  /**
   * Gives a method to a lambda that is never called, such as a combiner. javac derives members of
   * the class from what lambdas use, and coverage tools count them.
   */
  public static void keepUncalled(Code code, List<VarSymbol> parameters, JCTree body, Type result) {
    UserMethods method = new UserMethods(code, body, true);
    for (VarSymbol parameter : parameters) {
      method.inputs.add(new Input(parameter, parameter));
    }
    method.findInputs();
    method.define(result);
  }

  /**
   * Evaluates one expression, by a call unless it is trivial or tied to the code around it. As in
   * javac's own code, a generic value is cast only as far as the type that it is used as demands.
   */
  public static Expr expression(Code code, JCExpression tree, Type usedAs) {
    Type declared = Syntax.declaredType(code.javac, tree);
    Type result =
        usedAs.isPrimitive() || code.javac.same(usedAs, tree.type) || declared == null
            ? tree.type
            : declared;
    return canMove(code, tree)
        ? new UserMethods(code, tree, false)
            .call(usedAs.hasTag(TypeTag.VOID) ? usedAs : code.javac.standIn(result))
        : new UserCode(code).expression(tree);
  }

  /**
   * Runs a method that has nothing but an instruction at each position. The calls written there
   * have become part of a loop, and coverage tools would otherwise take their lines for unused.
   */
  public static void markLines(Code code, List<Integer> positions) {
    JavacServices javac = code.javac;
    MethodSymbol method = code.emission.methods.forUserCode();
    List<JCStatement> marks = new ArrayList<>();
    for (int position : positions) {
      VarSymbol mark =
          new VarSymbol(
              Flags.SYNTHETIC, javac.names.fromString("line"), javac.syms.objectType, method);
      javac.make.at(position);
      marks.add(Nodes.declare(javac, mark, code.make.nil().build()));
    }
    JCBlock body = javac.make.Block(0, Nodes.list(marks));
    code.emission.methods.define(
        method, List.of(), javac.syms.voidType, body, code.emission.isOnThis());
    code.run(code.make.callOwn(method));
  }

  /**
   * Leaves a call of a private method that loops have taken in, so that it is not seen as unused.
   */
  public static void keepCalled(Code code, MethodSymbol producer) {
    if (!code.emission.keptCalled.add(producer)) {
      return;
    }
    JavacServices javac = code.javac;
    MethodSymbol method = code.emission.methods.forOwnCode();
    List<VarSymbol> parameters = new ArrayList<>();
    List<JCExpression> arguments = new ArrayList<>();
    for (VarSymbol parameter : producer.params()) {
      parameters.add(
          new VarSymbol(Flags.SYNTHETIC, parameter.name, javac.erase(parameter.type), method));
      arguments.add(javac.make.Ident(parameters.get(parameters.size() - 1)));
    }
    Type signature = producer.erasure(javac.types);
    JCExpression call =
        javac.make.Apply(
                Nodes.none(), javac.make.Ident(producer).setType(signature), Nodes.list(arguments))
            .setType(signature.getReturnType());
    JCBlock body = javac.make.Block(0, Nodes.list(List.of(javac.make.Return(call))));
    code.emission.methods.define(method, parameters, call.type, body, false);
  }

  /** Evaluates an operand that the call of the loop cannot. */
  public static Expr operand(Code code, UserExpression operand) {
    Expr value = expression(code, operand.tree(), operand.checkedType());
    Expr checked = code.make.needsCast(operand) ? value.to(operand.checkedType()) : value;
    return code.let(operand.name(), operand.type(), checked);
  }

  /** Whether a method for the expression would work, and be worth having. */
  static boolean canMove(Code code, JCExpression tree) {
    return !isTrivial(code, tree)
        && !Syntax.contains(tree, node -> node instanceof JCBindingPattern)
        && !Mobility.of(code.javac, code.emission.site, tree).isPinned();
  }

  /** The call behind a method reference is of our own making, so it is no user code to keep. */
  private static boolean isTrivial(Code code, JCExpression tree) {
    JCExpression bare = TreeInfo.skipParens(tree);
    return bare.type.constValue() != null
        || bare instanceof JCLiteral
        || Syntax.isSelf(bare)
        || Syntax.local(bare) != null
        || code.emission.shortcuts.containsKey(bare)
        || Syntax.contains(bare, node -> Placeholders.isOne(TreeInfo.symbol(node)));
  }

  private Expr call(Type result) {
    findInputs();
    List<Object> form =
        new ArrayList<>(List.of(javac.erase(result).toString(), shortcuts, isOnThis()));
    Expr[] arguments = new Expr[inputs.size()];
    for (int i = 0; i < arguments.length; i++) {
      Input input = inputs.get(i);
      arguments[i] = code.make.read(input.held(), parameterType(input));
      form.add(input.named());
      form.add(arguments[i].type().toString());
    }
    Rewrites.UserMethod key = new Rewrites.UserMethod(emission.site.enclosingClass(), body, form);
    MethodSymbol method =
        emission.userMethods.getOrDefault(key, emission.rewrites.userMethods().get(key));
    if (method == null) {
      method = define(result);
      emission.userMethods.put(key, method);
    }
    return code.make.callOwn(method, arguments);
  }

  private void findInputs() {
    Set<Symbol> declared = new HashSet<>();
    new RewrittenScanner(emission.rewrites) {
      @Override
      protected void visit(JCTree tree) {
        Var shortcut = emission.shortcuts.get(tree);
        VarSymbol local = tree instanceof JCIdent ? Syntax.local(tree) : null;
        // A lambda inside the code may have had shortcuts, where the loop took it over.
        if (shortcut != null
            && !Syntax.contains(tree, node -> declared.contains(Syntax.local(node)))) {
          shortcuts.put(tree, indexOf(new Input(shortcut.symbol, local)));
        } else if (local != null && !declared.contains(local)) {
          indexOf(new Input(emission.variables.getOrDefault(local, local), local));
        } else if (tree instanceof JCLambda lambda) {
          scan(lambda.params);
          scan(lambda.body);
        } else {
          if (tree instanceof JCVariableDecl variable) {
            declared.add(variable.sym);
          }
          super.visit(tree);
        }
      }
    }.scan(body);
  }

  private int indexOf(Input input) {
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).held() == input.held() && inputs.get(i).named() == input.named()) {
        return i;
      }
    }
    inputs.add(input);
    return inputs.size() - 1;
  }

  /** The type by which the body knows an input. */
  private Type localType(Input input) {
    VarSymbol named = input.named();
    return named == null || input.held().type.isPrimitive() ? input.held().type : named.type;
  }

  private Type parameterType(Input input) {
    Type type = localType(input);
    return isWholeLambda && input.named() != null ? type : javac.standIn(type);
  }

  private MethodSymbol define(Type result) {
    MethodSymbol method = emission.methods.forUserCode();
    int position = TreeInfo.getStartPos(body);
    Map<Symbol, VarSymbol> variables = new HashMap<>();
    List<VarSymbol> parameters = new ArrayList<>();
    List<VarSymbol> locals = new ArrayList<>();
    List<JCStatement> statements = new ArrayList<>();
    javac.make.at(position);
    for (Input input : inputs) {
      VarSymbol named = input.named();
      boolean isVisible = named != null && (named.flags() & Flags.SYNTHETIC) == 0;
      Name name = named != null ? named.name : input.held().name;
      Type type = named != null ? localType(input) : parameterType(input);
      // The flag of an unnamed variable keeps it out of the debug tables.
      long flags = isVisible && !name.isEmpty() ? 0 : Flags.SYNTHETIC;
      VarSymbol local =
          new VarSymbol(flags, name.isEmpty() ? input.held().name : name, type, method);
      VarSymbol parameter = local;
      if (!javac.same(type, parameterType(input))) {
        parameter = new VarSymbol(Flags.SYNTHETIC, local.name, parameterType(input), method);
        JCExpression cast = javac.make.TypeCast(javac.erase(type), javac.make.Ident(parameter));
        statements.add(Nodes.declare(javac, local, cast));
      }
      parameters.add(parameter);
      locals.add(local);
      if (named != null) {
        variables.put(named, local);
      }
    }
    JCTree copy =
        new TreeCopy(emission.rewrites, method, variables) {
          @Override
          protected @Nullable JCTree substitute(JCTree tree) {
            Integer index = shortcuts.get(tree);
            return index == null ? null : reading(javac, locals.get(index), tree);
          }
        }.translate(body);
    javac.make.at(position);
    JCBlock block;
    if (requireNonNull(copy) instanceof JCExpression value) {
      statements.add(
          result.hasTag(TypeTag.VOID) ? javac.make.Exec(value) : javac.make.Return(value));
      block = javac.make.Block(0, Nodes.list(statements));
    } else {
      block = (JCBlock) copy;
    }

    return emission.methods.define(method, parameters, result, block, isOnThis()).sym;
  }

  /**
   * The code is static wherever javac would have made it so, since weavers treat that differently.
   */
  private boolean isOnThis() {
    return !isWholeLambda && emission.ranOnThis(body);
  }
}

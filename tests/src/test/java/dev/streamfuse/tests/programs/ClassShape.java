package dev.streamfuse.tests.programs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What others can depend on in a class file. */
final class ClassShape {
  private final ClassNode type = new ClassNode();
  private final Map<String, MethodNode> methods = new HashMap<>();

  ClassShape(byte[] bytes) {
    new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    type.methods.forEach(method -> methods.put(method.name + method.desc, method));
  }

  /** The members that are not private. In an annotation type, all methods but lambdas count. */
  Set<String> members() {
    Set<String> members = new TreeSet<>();
    boolean isAnnotation = (type.access & Opcodes.ACC_ANNOTATION) != 0;
    for (MethodNode method : type.methods) {
      if ((method.access & Opcodes.ACC_PRIVATE) == 0
          || (isAnnotation && !method.name.startsWith("lambda$"))) {
        members.add(method.access + " " + method.name + method.desc);
      }
    }
    for (FieldNode field : type.fields) {
      if ((field.access & Opcodes.ACC_PRIVATE) == 0) {
        members.add(field.access + " " + field.name + " " + field.desc);
      }
    }
    return members;
  }

  /** The names and signatures by which the class recognizes its serialized lambdas. */
  Set<String> serializableLambdas() {
    Set<String> texts = new TreeSet<>();
    for (MethodNode method : type.methods) {
      if (method.name.equals("$deserializeLambda$")) {
        for (AbstractInsnNode step : method.instructions) {
          if (step instanceof LdcInsnNode constant && constant.cst instanceof String text) {
            texts.add(text);
          }
        }
      }
    }
    return texts;
  }

  /** The instance methods that another thread can run while the class is being initialized. */
  Set<String> methodsThatNeverWait() {
    Set<String> free = new TreeSet<>();
    if (!mayPublishEarly()) {
      return free;
    }
    for (MethodNode method : type.methods) {
      String signature = method.name + method.desc;
      if (!method.name.startsWith("<")
          && (method.access & Opcodes.ACC_SYNTHETIC) == 0
          && !waits(type.name, signature, new HashSet<>())) {
        free.add(signature);
      }
    }
    return free;
  }

  /** Whether an initializer could hand an instance to another thread before the class is ready. */
  private boolean mayPublishEarly() {
    MethodNode initializer = methods.get("<clinit>()V");
    if (initializer != null) {
      for (AbstractInsnNode step : initializer.instructions) {
        if (step instanceof InvokeDynamicInsnNode
            || (step instanceof MethodInsnNode call && !call.owner.startsWith("java/lang/"))) {
          return true;
        }
      }
    }
    return !type.superName.startsWith("java/")
        || !type.interfaces.stream().allMatch(name -> name.startsWith("java/"));
  }

  /** Whether the method is or reaches a static member or a constructor of this class. */
  private boolean waits(String owner, String signature, Set<String> seen) {
    MethodNode method =
        owner.equals(type.name) && seen.add(signature) ? methods.get(signature) : null;
    if (method == null) {
      return false;
    } else if ((method.access & Opcodes.ACC_STATIC) != 0 || method.name.equals("<init>")) {
      return true;
    }
    for (AbstractInsnNode step : method.instructions) {
      if (step instanceof MethodInsnNode call && waits(call.owner, call.name + call.desc, seen)) {
        return true;
      } else if (step instanceof FieldInsnNode field
          && field.owner.equals(type.name)
          && field.getOpcode() <= Opcodes.PUTSTATIC) {
        return true;
      } else if (step instanceof InvokeDynamicInsnNode dynamic) {
        for (Object argument : dynamic.bsmArgs) {
          if (argument instanceof Handle target
              && waits(target.getOwner(), target.getName() + target.getDesc(), seen)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}

package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.index.classfile.MethodCode;
import dev.postil.index.descriptor.Descriptors;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What an unknown class loader's {@code loadClass} and {@code findClass} can do, by its class file.
 * A loader that logs, one that filters and one that holds classes in memory override the same
 * methods, and no call tells them apart without loading classes.
 */
final class LoaderBytecodeAnalyzer {
  enum Action {
    /** It makes classes from bytes. */
    DEFINES,
    /** It takes classes from another place than its parent and its superclass. */
    ASKS_OTHERS,
    /** It calls {@code findClass} or the parent itself, and so chooses the order. */
    ORDERS,
    /** It throws a {@code ClassNotFoundException} of its own. */
    REFUSES
  }

  private final Set<String> ownTypes = new HashSet<>();

  /** By the method's name, so that overloads and overridden methods count as one. */
  private final Map<String, Body> methods = new HashMap<>();

  private boolean unreadable;

  LoaderBytecodeAnalyzer(ClassLoader loader) {

    for (Class<?> type = loader.getClass(); !isOfTheJdk(type); type = type.getSuperclass()) {
      ownTypes.add(type.getName().replace('.', '/'));
    }
    for (Class<?> type = loader.getClass(); !isOfTheJdk(type); type = type.getSuperclass()) {
      read(type);
    }
  }

  private static boolean isOfTheJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private void read(Class<?> type) {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      MethodCode code = new MethodCode(in == null ? new byte[0] : in.readAllBytes());
      for (int i = 0; i < code.methodNames().size(); i++) {
        String name = code.methodNames().get(i);
        methods.putIfAbsent(name, new Body());
        code.accept(i, requireNonNull(methods.get(name)));
      }
    } catch (IOException | RuntimeException missingOrDamaged) {
      unreadable = true;
      try {
        for (Method method : type.getDeclaredMethods()) {
          methods.putIfAbsent(method.getName(), new Body());
        }
      } catch (LinkageError cannotTell) {
        methods.putIfAbsent("loadClass", new Body());
      }
    }
  }

  boolean overrides(String method) {
    return methods.containsKey(method);
  }

  /** What a method and its helpers do. Without a class file, that may be anything. */
  Set<Action> actionsOf(String method) {
    if (unreadable && overrides(method)) {
      return EnumSet.allOf(Action.class);
    }
    Set<Action> actions = EnumSet.noneOf(Action.class);
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(method));
    for (String name = pending.poll(); name != null; name = pending.poll()) {
      Body body = methods.get(name);
      if (body != null && seen.add(name)) {
        actions.addAll(body.actions);
        pending.addAll(body.helpers);
      }
    }
    return actions;
  }

  private enum Receiver {
    THIS,
    PARENT,
    OTHER
  }

  private final class Body implements MethodCode.Visitor {
    final Set<Action> actions = EnumSet.noneOf(Action.class);
    final Set<String> helpers = new HashSet<>();
    private Receiver pushed = Receiver.OTHER;

    /** What was pushed just before the first parameter, which is the name of the class. */
    private Receiver receiver = Receiver.OTHER;

    @Override
    public void variable(int index) {
      if (index == 1) {
        receiver = pushed;
      }
      pushed = index == 0 ? Receiver.THIS : Receiver.OTHER;
    }

    @Override
    public void field() {
      pushed = Receiver.OTHER;
    }

    @Override
    public void newInstance(String type) {
      if (type.equals("java/lang/ClassNotFoundException")) {
        actions.add(Action.REFUSES);
      }
    }

    @Override
    public void cast(String type) {
      if (type.equals("java/lang/Class")) {
        actions.add(Action.ASKS_OTHERS);
      }
    }

    @Override
    public void call(String owner, String name, String descriptor, boolean isSpecial) {
      if (ownTypes.contains(owner) && !name.equals("findClass")) {
        helpers.add(name);
      }
      if (Descriptors.result(descriptor).equals("java.lang.Class")) {
        takesClassFrom(isSpecial ? Receiver.THIS : receiver, name);
      }
      pushed = name.equals("getParent") ? Receiver.PARENT : Receiver.OTHER;
      receiver = Receiver.OTHER;
    }

    private void takesClassFrom(Receiver target, String method) {
      if (method.equals("defineClass")) {
        actions.add(Action.DEFINES);
      } else if (target == Receiver.PARENT
          || (target == Receiver.THIS && method.equals("findClass"))) {
        actions.add(Action.ORDERS);
      } else if (target == Receiver.THIS
          ? method.equals("findSystemClass")
          : !method.equals("findLoadedClass") && !method.equals("getClass")) {
        actions.add(Action.ASKS_OTHERS);
      }
    }

    @Override
    public void lambda(String owner, String name) {
      if (ownTypes.contains(owner)) {
        helpers.add(name);
      }
    }
  }
}

package dev.postil.index.classpath;

import dev.postil.index.classpath.LoaderBytecodeAnalyzer.Action;
import java.util.EnumSet;
import java.util.Set;

/**
 * How one class loader departs from the JDK's rule, which is to ask the parent and then to read its
 * own paths in order. The less is known of a loader, the more a scan has to ask it.
 *
 * @param known whether it is a loader of the JDK, or a server's or launcher's that is known by name
 * @param copies how to learn which of two copies of a class it takes
 * @param hiding how to learn whether it hides a class of its parents
 * @param searchesItself whether it may find other classes than its URLs would give to the JDK
 * @param defines whether it makes classes from bytes that it finds by itself
 * @param hasSilentDelegate whether it takes classes from another loader, and shows no resources of
 *     that
 * @param findsResources whether it may find other resources than its parent and its URLs have
 */
public record LoaderBehaviour(
    boolean known,
    Question copies,
    Question hiding,
    boolean searchesItself,
    boolean defines,
    boolean hasSilentDelegate,
    boolean findsResources) {

  /** What has to be asked of a loader, the cheapest first. */
  public enum Question {
    NONE,
    /** Where it finds the class file as a resource. */
    RESOURCE,
    /** The class itself, which is not initialised. */
    CLASS;

    public Question or(Question other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  static final String QUARKUS = "io.quarkus.bootstrap.runner.RunnerClassLoader";
  static final LoaderBehaviour STANDARD = known(Question.NONE, Question.NONE, false);

  private static LoaderBehaviour known(Question copies, Question hiding, boolean searchesItself) {
    return new LoaderBehaviour(true, copies, hiding, searchesItself, false, false, searchesItself);
  }

  static LoaderBehaviour of(ClassLoader loader) {
    String type = loader.getClass().getName();
    if (type.startsWith("jdk.internal.loader.")
        || type.startsWith("java.net.")
        || isSpringBoots(loader)
        || compilesSource(loader)) {
      return STANDARD;
    }
    if (isTomcats(loader)) {
      return known(Question.RESOURCE, Question.NONE, true);
    }
    if (type.startsWith("org.eclipse.jetty.") && type.endsWith(".WebAppClassLoader")) {
      return known(Question.RESOURCE, Question.RESOURCE, true);
    }
    return type.equals(QUARKUS)
        ? known(Question.CLASS, Question.NONE, false)
        : of(new LoaderBytecodeAnalyzer(loader));
  }

  public static boolean isSpringBoots(ClassLoader loader) {
    return loader.getClass().getName().startsWith("org.springframework.boot.loader.");
  }

  static boolean isTomcats(ClassLoader loader) {
    String type = loader.getClass().getName();
    return type.startsWith("org.apache.catalina.loader.")
        || (type.startsWith("org.springframework.boot.")
            && type.endsWith(".TomcatEmbeddedWebappClassLoader"));
  }

  /** The loader of {@code java Main.java} or of JShell. */
  static boolean compilesSource(ClassLoader loader) {
    String type = loader.getClass().getName();
    return type.startsWith("com.sun.tools.javac.launcher.") || type.startsWith("jdk.jshell.");
  }

  private static LoaderBehaviour of(LoaderBytecodeAnalyzer code) {
    Set<Action> loading = code.actionsOf("loadClass");
    Set<Action> all = EnumSet.noneOf(Action.class);
    all.addAll(loading);
    all.addAll(code.actionsOf("findClass"));
    boolean defines = all.contains(Action.DEFINES) || code.overrides("getURLs");
    boolean asksOthers = all.contains(Action.ASKS_OTHERS);
    boolean offersResources = code.overrides("getResources") || code.overrides("findResources");
    Question hiding =
        code.overrides("getResource") && !loading.contains(Action.REFUSES)
            ? Question.RESOURCE
            : Question.CLASS;
    return new LoaderBehaviour(
        false,
        loading.isEmpty() ? Question.NONE : Question.CLASS,
        loading.isEmpty() ? Question.NONE : hiding,
        defines || asksOthers || code.overrides("findResource"),
        defines,
        asksOthers && !offersResources,
        offersResources || code.overrides("getResource") || code.overrides("findResource"));
  }
}

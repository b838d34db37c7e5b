package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.Packaging;
import java.util.List;

/** Known cases that break a rule but do no harm. Their findings are marked harmless. */
public final class CheckExemptions {
  /**
   * Annotations for compilers, analysers and other tools, whose users leave their types out on
   * purpose.
   */
  private static final List<String> OPTIONAL =
      List.of(
          "aQute.bnd.",
          "com.google.auto.",
          "com.google.errorprone.",
          "com.google.j2objc.",
          "com.oracle.svm.",
          "edu.umd.cs.findbugs.",
          "jakarta.annotation.Nonnull",
          "jakarta.annotation.Nullable",
          "javax.annotation.Check",
          "javax.annotation.Nonnegative",
          "javax.annotation.Nonnull",
          "javax.annotation.Nullable",
          "javax.annotation.ParametersAre",
          "javax.annotation.concurrent.",
          "javax.annotation.meta.",
          "kotlin.Metadata",
          "kotlin.annotations.jvm.",
          "net.jcip.",
          "org.apache.yetus.",
          "org.apiguardian.",
          "org.checkerframework.",
          "org.codehaus.mojo.animal_sniffer.",
          "org.immutables.",
          "org.jetbrains.annotations.",
          "org.joda.convert.",
          "org.jspecify.",
          "org.osgi.");

  private CheckExemptions() {}

  /** A merged jar may have put a prefix before the name. */
  public static boolean isOptional(String annotation) {
    return OPTIONAL.stream()
        .anyMatch(each -> annotation.startsWith(each) || annotation.contains("." + each));
  }

  /** A server supplies a war's standard APIs, and may supply anything if the war has no jars. */
  static boolean comesFromServer(ClassNode missing, ClassNode user) {
    return !missing.exists()
        && user.packaging() == Packaging.WAR
        && (missing.name().startsWith("jakarta.")
            || missing.name().startsWith("javax.")
            || user.resolver().table().classPath().stream()
                .noneMatch(each -> each.source().endsWith(".jar")));
  }

  /**
   * Whether two entries may share a package or a class. The application's own modules may share
   * packages.
   */
  static boolean mayOverlap(Finding.Rule rule, ClassPathEntry first, ClassPathEntry second) {
    boolean bothOwn =
        first.ownership() == ApplicationOrLibrary.OWN
            && second.ownership() == ApplicationOrLibrary.OWN;
    return isMadeByQuarkus(first)
        || isMadeByQuarkus(second)
        || (rule == Finding.Rule.SPLIT_PACKAGE && bothOwn);
  }

  /** Quarkus puts the classes that it generates or rewrites into the packages of the originals. */
  private static boolean isMadeByQuarkus(ClassPathEntry entry) {
    return entry.source().endsWith("generated-bytecode.jar")
        || entry.source().endsWith("transformed-bytecode.jar");
  }
}

package dev.postil.check.names;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The annotation types of the running JDK. An index does not list them, but its classes can inherit
 * them from the JDK's.
 */
public final class JdkAnnotationTypes {
  /** The exported packages that declare any, as folders of {@code jrt:/}. */
  private static final List<String> PACKAGES =
      List.of(
          "java.base/java/lang",
          "java.base/java/lang/annotation",
          "java.base/java/io",
          "java.compiler/javax/annotation/processing",
          "java.desktop/java/beans",
          "java.desktop/javax/swing",
          "java.management/javax/management",
          "jdk.jfr/jdk/jfr");

  private JdkAnnotationTypes() {}

  /** The public ones that a name or wildcard matches, and any other by its full name. */
  public static List<String> matching(String typed) {
    if (isAnnotation(typed, false)) {
      return List.of(typed);
    }
    List<String> classes = PACKAGES.stream().flatMap(each -> classesIn(each).stream()).toList();
    return NameMatcher.matchingWithWildcards(typed, classes).stream()
        .filter(name -> isAnnotation(name, true))
        .toList();
  }

  private static List<String> classesIn(String folder) {
    String prefix = folder.substring(folder.indexOf('/') + 1).replace('/', '.') + ".";
    try (Stream<Path> files = Files.list(Path.of(URI.create("jrt:/" + folder)))) {
      return files
          .map(file -> prefix + file.getFileName())
          .filter(name -> name.endsWith(".class") && !name.contains("$"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .toList();
    } catch (IOException moduleIsNotInThisRuntime) {
      return List.of();
    }
  }

  private static boolean isAnnotation(String name, boolean mustBePublic) {
    try {
      Class<?> type = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
      return type.isAnnotation() && (!mustBePublic || Modifier.isPublic(type.getModifiers()));
    } catch (ClassNotFoundException | LinkageError notInTheJdk) {
      return false;
    }
  }
}

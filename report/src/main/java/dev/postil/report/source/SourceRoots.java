package dev.postil.report.source;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds source folders by convention, where no build tool says which they are. */
public final class SourceRoots {
  private static final int DEEPEST_MODULE = 4;
  private static final Set<String> LANGUAGES = Set.of("java", "kotlin", "groovy", "scala");
  private static final Set<String> OUTPUT = Set.of("target", "build", "node_modules");

  private SourceRoots() {}

  /** Those of a module, such as {@code src/main/java}, or else {@code src} itself. */
  public static List<Path> ofModule(Path module) {
    Path sources = module.resolve("src");
    List<Path> found =
        foldersIn(sources).stream()
            .flatMap(set -> foldersIn(set).stream())
            .filter(folder -> LANGUAGES.contains(String.valueOf(folder.getFileName())))
            .toList();
    return found.isEmpty() && Files.isDirectory(sources) ? List.of(sources) : found;
  }

  /** Those of a module, and of the modules below it if it is the top of a build. */
  public static List<Path> ofBuild(Path folder) {
    boolean isBuild =
        Stream.of("pom.xml", "settings.gradle", "settings.gradle.kts")
            .anyMatch(name -> Files.exists(folder.resolve(name)));
    return isBuild ? ofTree(folder) : ofModule(folder);
  }

  /** Those of all the modules in a working tree. */
  public static List<Path> ofTree(Path root) {
    List<Path> found = new ArrayList<>();
    collect(root, 0, found);
    return found;
  }

  private static void collect(Path folder, int depth, List<Path> found) {
    found.addAll(ofModule(folder));
    for (Path child : depth < DEEPEST_MODULE ? foldersIn(folder) : List.<Path>of()) {
      String name = String.valueOf(child.getFileName());
      if (!name.startsWith(".")
          && !name.equals("src")
          && !OUTPUT.contains(name)
          && !Files.isSymbolicLink(child)) {
        collect(child, depth + 1, found);
      }
    }
  }

  private static List<Path> foldersIn(Path folder) {
    File[] folders = folder.toFile().listFiles(File::isDirectory);
    return folders == null ? List.of() : Stream.of(folders).map(File::toPath).sorted().toList();
  }
}

package dev.postil.report.plugin;

import java.nio.file.Path;
import java.util.List;

/**
 * A Maven module or a Gradle project, as far as the check needs it.
 *
 * @param buildRoot the top folder of the whole build
 * @param buildFile its POM or build script
 * @param sourceRoots those of the main and the test classes
 * @param runsJUnit4 whether the build runs JUnit 4 tests even with no Vintage engine on the path
 */
public record BuildModule(
    Path buildRoot,
    Path buildFile,
    List<Path> sourceRoots,
    Classes main,
    Classes test,
    boolean runsJUnit4) {

  /**
   * Compiled classes, with what they run on. Any of the paths may not exist.
   *
   * @param folders the output of the compilers, and the resources
   * @param classPath the dependencies; those that are shipped come first
   */
  public record Classes(List<Path> folders, List<Path> classPath) {
    public static final Classes NONE = new Classes(List.of(), List.of());

    public boolean isEmpty() {
      return folders.stream().noneMatch(ClassFolders::hasClass);
    }
  }
}

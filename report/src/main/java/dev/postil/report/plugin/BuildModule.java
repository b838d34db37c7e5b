package dev.postil.report.plugin;

import java.io.File;
import java.io.Serializable;
import java.util.List;

/**
 * A Maven module or a Gradle project, as far as the check needs it. It holds files rather than
 * paths, which Gradle could not send to a worker's JVM.
 *
 * @param buildRoot the top folder of the whole build
 * @param buildFile its POM or build script
 * @param sourceRoots those of the main and the test classes
 * @param runsJUnit4 whether the build runs JUnit 4 tests even with no Vintage engine on the path
 */
public record BuildModule(
    File buildRoot,
    File buildFile,
    List<File> sourceRoots,
    Classes main,
    Classes test,
    boolean runsJUnit4)
    implements Serializable {

  /**
   * Compiled classes, with what they run on. Any of the paths may not exist.
   *
   * @param folders the output of the compilers, and the resources
   * @param classPath the dependencies; those that are shipped come first
   */
  public record Classes(List<File> folders, List<File> classPath) implements Serializable {
    public static final Classes NONE = new Classes(List.of(), List.of());

    public boolean isEmpty() {
      return folders.stream().map(File::toPath).noneMatch(ClassFolders::hasClass);
    }
  }
}

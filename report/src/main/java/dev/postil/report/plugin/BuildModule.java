package dev.postil.report.plugin;

import dev.postil.check.build.TestRunner;
import java.io.File;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Maven module or a Gradle project, as far as the check needs it. It holds files rather than
 * paths, which Gradle could not send to a worker's JVM.
 *
 * @param buildRoot the top folder of the whole build
 * @param buildFile its POM or build script
 * @param siblings the build's other modules, which may be on its class paths
 * @param webapp the sources of its war, which need not exist; null if it makes no war
 */
public record BuildModule(
    File buildRoot,
    File buildFile,
    Member member,
    Classes main,
    List<Tests> tests,
    List<Sibling> siblings,
    @Nullable File webapp)
    implements Serializable {

  /**
   * Compiled classes, with what they run on. Any of the paths may not exist.
   *
   * @param folders the output of the compilers, and the resources
   * @param classPath the dependencies; those that are shipped come first
   * @param sourceRoots what should have been compiled
   */
  public record Classes(List<File> folders, List<File> classPath, List<File> sourceRoots)
      implements Serializable {
    public boolean isEmpty() {
      return folders.stream().map(File::toPath).noneMatch(ClassFolders::hasClass);
    }
  }

  /** Test classes, with all that run them. */
  public record Tests(Classes classes, List<TestRunner> runners) implements Serializable {}

  /**
   * Another module of the build.
   *
   * @param outputs its jar, or folders that hold its classes or jars
   * @param reportsItself whether it will report what is found in it. If not, its user does.
   */
  public record Sibling(Member member, List<File> outputs, boolean reportsItself)
      implements Serializable {
    boolean makes(File entry) {
      return outputs.stream().anyMatch(output -> entry.toPath().startsWith(output.toPath()));
    }
  }

  public String id() {
    return member.id(buildRoot);
  }

  BuildModule withSiblings(List<Sibling> others) {
    return new BuildModule(buildRoot, buildFile, member, main, tests, others, webapp);
  }
}

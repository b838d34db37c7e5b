package dev.postil.gradle;

import dev.postil.check.build.TestRunner;
import dev.postil.report.plugin.BuildModule;
import dev.postil.report.plugin.BuildModule.Classes;
import dev.postil.report.plugin.BuildModule.Tests;
import dev.postil.report.plugin.Member;
import dev.postil.report.plugin.TaskRequest;
import dev.postil.report.source.WorkingTree;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.work.DisableCachingByDefault;

/** What the two tasks of the check know of a project. Set it on {@link PostilCheck}. */
@DisableCachingByDefault(because = "It has no action")
public abstract class ModuleTask extends DefaultTask {
  /** A source set other than {@code test} that a test task runs. */
  interface Suite {
    @Classpath
    ConfigurableFileCollection getClasses();

    @Classpath
    ConfigurableFileCollection getClassPath();

    @Input
    ListProperty<String> getRunners();
  }

  ModuleTask() {}

  /** The output folders of the main sources. */
  @Classpath
  public abstract ConfigurableFileCollection getClasses();

  @Classpath
  public abstract ConfigurableFileCollection getClassPath();

  /** The output folders of the test sources. */
  @Classpath
  public abstract ConfigurableFileCollection getTestClasses();

  @Classpath
  public abstract ConfigurableFileCollection getTestClassPath();

  /** Whether tests run on JUnit 4 itself, though no test task says so. */
  @Input
  public abstract Property<Boolean> getRunsJUnit4();

  /** The JDK whose classes the project's may use. */
  @Nested
  public abstract Property<JavaLauncher> getJavaLauncher();

  @Input
  public abstract Property<String> getFailOn();

  @InputFiles
  @Optional
  @PathSensitive(PathSensitivity.NONE)
  public abstract RegularFileProperty getConfig();

  /** The folders in which the lines of findings are sought. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getSourceRoots();

  @Internal
  public abstract DirectoryProperty getBuildRoot();

  @Internal
  public abstract RegularFileProperty getBuildFile();

  /** The tasks that run the test classes, as {@link TestTasks#describe} gives them. */
  @Input
  protected abstract ListProperty<String> getRunners();

  @Nested
  protected abstract ListProperty<Object> getSuites();

  /** The default settings, and the sources of the war and of the projects that this one uses. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  protected abstract ConfigurableFileCollection getOtherSources();

  /** The bytes of the project's {@link Surroundings}. */
  @Internal
  protected abstract Property<byte[]> getSurroundingBytes();

  /** The names that reports give to files, which are the same in any copy of the repository. */
  @Input
  protected List<String> getFileNames() {
    Path top = getBuildRoot().get().getAsFile().toPath();
    WorkingTree tree = new WorkingTree(WorkingTree.rootAbove(top).orElse(top), List::of, null);
    Stream<File> files =
        Stream.of(
                getClasses(),
                getClassPath(),
                getTestClasses(),
                getTestClassPath(),
                getSourceRoots())
            .flatMap(each -> each.getFiles().stream());
    return Stream.concat(
            Stream.concat(Stream.of(getBuildFile().get().getAsFile()), files)
                .map(file -> tree.nameOf(file.toPath())),
            surroundings().describe(top.toFile()).stream())
        .toList();
  }

  Surroundings surroundings() {
    return TaskRequest.fromBytes(getSurroundingBytes().get(), Surroundings.class);
  }

  BuildModule module(Map<String, String> options) {
    Surroundings around = surroundings();
    List<TestRunner> runners = new ArrayList<>(TestTasks.runners(getRunners().get()));
    if (getRunsJUnit4().get()) {
      runners.add(new TestRunner("the build", TestRunner.Launcher.JUNIT_4, ".*", TestTasks.REMEDY));
    }
    List<Tests> tests =
        new ArrayList<>(
            List.of(new Tests(classes(getTestClasses(), getTestClassPath(), List.of()), runners)));
    for (Object each : getSuites().get()) {
      Suite suite = (Suite) each;
      tests.add(
          new Tests(
              classes(suite.getClasses(), suite.getClassPath(), List.of()),
              TestTasks.runners(suite.getRunners().get())));
    }
    return new BuildModule(
        getBuildRoot().get().getAsFile(),
        getBuildFile().get().getAsFile(),
        new Member(around.folder(), List.copyOf(getSourceRoots().getFiles()), options),
        classes(getClasses(), getClassPath(), around.mainSources()),
        tests,
        around.siblings(),
        around.webapp());
  }

  private static Classes classes(FileCollection folders, FileCollection path, List<File> sources) {
    return new Classes(List.copyOf(folders.getFiles()), List.copyOf(path.getFiles()), sources);
  }
}

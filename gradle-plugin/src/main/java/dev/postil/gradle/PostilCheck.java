package dev.postil.gradle;

import dev.postil.report.plugin.BuildCheck;
import dev.postil.report.plugin.BuildModule;
import java.io.File;
import java.util.List;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.options.Option;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.workers.WorkerExecutor;

/**
 * Checks the project's classes against their run-time class path, and its test classes against
 * theirs. {@link PostilExtension} describes the options.
 */
@CacheableTask
public abstract class PostilCheck extends DefaultTask {
  private static final int OLDEST_JAVA = 17;

  /** For Gradle. */
  public PostilCheck() {}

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

  /** Whether the tests run on JUnit 4 itself, and not on the JUnit Platform. */
  @Input
  public abstract Property<Boolean> getRunsJUnit4();

  /** The JDK whose classes the project's may use. */
  @Nested
  public abstract Property<JavaLauncher> getJavaLauncher();

  @Input
  public abstract ListProperty<String> getIgnore();

  @Input
  public abstract Property<String> getFailOn();

  @Input
  @Option(option = "all", description = "Lists the libraries' warnings and the harmless ones too.")
  public abstract Property<Boolean> getAll();

  /** It may be missing when it is first written, which {@code @InputFile} would refuse. */
  @InputFiles
  @Optional
  @PathSensitive(PathSensitivity.NONE)
  public abstract RegularFileProperty getBaseline();

  /** It is no output, since it belongs to version control. The task always runs if it is set. */
  @Internal
  public abstract RegularFileProperty getWriteBaseline();

  @OutputFile
  @Optional
  public abstract RegularFileProperty getSarif();

  /** What was logged, to read when the task is up to date. */
  @OutputFile
  public abstract RegularFileProperty getReport();

  @Internal
  public abstract ConfigurableFileCollection getSourceRoots();

  @Internal
  public abstract DirectoryProperty getBuildRoot();

  @Internal
  public abstract RegularFileProperty getBuildFile();

  /** The names that reports give to files, which are the same in any copy of the repository. */
  @Input
  protected List<String> getFileNames() {
    return BuildCheck.fileNames(module());
  }

  @Inject
  protected abstract ProjectLayout getLayout();

  @Inject
  protected abstract WorkerExecutor getWorkers();

  @Option(option = "write-baseline", description = "Accepts all of today's findings in this file.")
  protected void writeBaselineTo(String file) {
    getWriteBaseline().set(getLayout().getProjectDirectory().file(file));
  }

  @Option(option = "sarif", description = "Writes SARIF 2.1.0 to this file, for code scanning.")
  protected void writeSarifTo(String file) {
    getSarif().set(getLayout().getProjectDirectory().file(file));
  }

  /** A scan looks the JDK's classes up in the JVM that it runs in, so that is the toolchain's. */
  @TaskAction
  void check() {
    CheckRequest request = request();
    JavaLauncher java = getJavaLauncher().get();
    int release = java.getMetadata().getLanguageVersion().asInt();
    if (release == Runtime.version().feature() || release < OLDEST_JAVA) {
      request.run();
    } else {
      getWorkers()
          .processIsolation(
              worker -> worker.getForkOptions().setExecutable(java.getExecutablePath().getAsFile()))
          .submit(CheckWork.class, parameters -> parameters.getRequest().set(request));
    }
  }

  private BuildModule module() {
    return new BuildModule(
        getBuildRoot().get().getAsFile(),
        getBuildFile().get().getAsFile(),
        list(getSourceRoots()),
        new BuildModule.Classes(list(getClasses()), list(getClassPath())),
        new BuildModule.Classes(list(getTestClasses()), list(getTestClassPath())),
        getRunsJUnit4().get());
  }

  private CheckRequest request() {
    return new CheckRequest(
        module(),
        List.copyOf(getIgnore().get()),
        getFailOn().get(),
        getAll().get(),
        getBaseline().getAsFile().getOrNull(),
        getWriteBaseline().getAsFile().getOrNull(),
        getSarif().getAsFile().getOrNull(),
        getReport().get().getAsFile());
  }

  private static List<File> list(FileCollection files) {
    return List.copyOf(files.getFiles());
  }
}

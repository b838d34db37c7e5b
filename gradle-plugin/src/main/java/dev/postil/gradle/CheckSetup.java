package dev.postil.gradle;

import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.LibraryElements;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.testing.Test;
import org.gradle.api.tasks.testing.junit.JUnitOptions;
import org.gradle.jvm.toolchain.JavaToolchainService;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Gives {@link PostilCheck} the project's classes, class paths and options. */
final class CheckSetup {
  private final Project project;
  private final PostilExtension postil;
  private final SourceSet main;
  private final SourceSet test;

  CheckSetup(Project project, PostilExtension postil, SourceSetContainer sets) {
    this.project = project;
    this.postil = postil;
    this.main = sets.getByName(SourceSet.MAIN_SOURCE_SET_NAME);
    this.test = sets.getByName(SourceSet.TEST_SOURCE_SET_NAME);
  }

  void configure(PostilCheck task) {
    task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
    task.setDescription("Checks the annotations of the classes against their class path.");
    Provider<Boolean> skip = postil.getSkip();
    task.onlyIf("postil.skip is off", self -> !skip.get());
    task.getOutputs().upToDateWhen(self -> !writesBaseline((PostilCheck) self));
    task.getOutputs()
        .doNotCacheIf("it writes a baseline", self -> writesBaseline((PostilCheck) self));
    configureOptions(task);
    configureClasses(task);
    task.getSourceRoots()
        .from(main.getAllSource().getSourceDirectories())
        .from(test.getAllSource().getSourceDirectories());
    task.getBuildRoot().set(project.getRootDir());
    task.getBuildFile().set(project.getBuildFile());
    task.getReport()
        .convention(project.getLayout().getBuildDirectory().file("reports/postil/check.txt"));
  }

  private static boolean writesBaseline(PostilCheck task) {
    return task.getWriteBaseline().isPresent();
  }

  private void configureOptions(PostilCheck task) {
    task.getIgnore().set(postil.getIgnore());
    task.getFailOn().convention(postil.getFailOn());
    task.getAll().convention(postil.getAll());
    task.getBaseline().convention(postil.getBaseline());
    task.getWriteBaseline().convention(postil.getWriteBaseline());
    task.getSarif().convention(postil.getSarif());
  }

  private void configureClasses(PostilCheck task) {
    task.getClasses().from(main.getOutput());
    task.getClassPath().from(classPath(main));
    task.getTestClasses().from(ifTestsAreIncluded(test.getOutput()));
    task.getTestClassPath().from(ifTestsAreIncluded(classPath(test)));
    // Not through the task's own provider, which would make the check wait for the tests.
    task.getRunsJUnit4().convention(project.provider(() -> testOptions() instanceof JUnitOptions));
    JavaPluginExtension java = project.getExtensions().getByType(JavaPluginExtension.class);
    JavaToolchainService toolchains = project.getExtensions().getByType(JavaToolchainService.class);
    task.getJavaLauncher().convention(toolchains.launcherFor(java.getToolchain()));
  }

  private Object testOptions() {
    return project.getTasks().named(JavaPlugin.TEST_TASK_NAME, Test.class).get().getOptions();
  }

  private Callable<Object> ifTestsAreIncluded(FileCollection files) {
    return () -> postil.getIncludeTests().get() ? files : List.of();
  }

  /**
   * What is {@code compileOnly} comes last, so that it hides nothing that the project ships. Other
   * projects are taken as jars on both paths, so that each is there once.
   */
  private FileCollection classPath(SourceSet set) {
    Configuration compile =
        project.getConfigurations().getByName(set.getCompileClasspathConfigurationName());
    LibraryElements jar = project.getObjects().named(LibraryElements.class, LibraryElements.JAR);
    FileCollection compileJars =
        compile
            .getIncoming()
            .artifactView(
                view ->
                    view.getAttributes().attribute(LibraryElements.LIBRARY_ELEMENTS_ATTRIBUTE, jar))
            .getFiles();
    // A build script may still add to the source set's paths.
    Callable<List<FileCollection>> paths =
        () ->
            List.of(
                set.getRuntimeClasspath(), compileJars, set.getCompileClasspath().minus(compile));
    return project.files(paths);
  }
}

package dev.postil.gradle;

import dev.postil.report.Version;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.process.CommandLineArgumentProvider;

/** What {@code compiler = true} adds to a source set. The switch is read as late as it can be. */
final class CompilerSetup {
  private CompilerSetup() {}

  static void apply(Project project, SourceSet set, Provider<Boolean> enabled) {
    add(project, set.getImplementationConfigurationName(), "postil-core", enabled);
    add(project, set.getAnnotationProcessorConfigurationName(), "postil-compiler", enabled);
    project
        .getTasks()
        .named(
            set.getCompileJavaTaskName(),
            JavaCompile.class,
            task -> task.getOptions().getCompilerArgumentProviders().add(new Flags(enabled)));
  }

  private static void add(
      Project project, String configuration, String artifact, Provider<Boolean> enabled) {
    Dependency dependency =
        project.getDependencies().create("dev.postil:" + artifact + ":" + Version.current());
    project
        .getConfigurations()
        .getByName(configuration)
        .getDependencies()
        .addAllLater(
            project
                .getObjects()
                .listProperty(Dependency.class)
                .value(enabled.map(on -> on ? List.of(dependency) : List.of())));
  }

  static final class Flags implements CommandLineArgumentProvider {
    private final Provider<Boolean> enabled;

    Flags(Provider<Boolean> enabled) {
      this.enabled = enabled;
    }

    @Input
    public Provider<Boolean> getEnabled() {
      return enabled;
    }

    @Override
    public Iterable<String> asArguments() {
      return enabled.get() ? List.of("-XDaccessInternalAPI") : List.of();
    }
  }
}

package dev.postil.gradle;

import dev.postil.check.build.TestRunner;
import dev.postil.check.build.TestRunner.Launcher;
import java.util.Collections;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.testing.Test;
import org.gradle.api.tasks.testing.junit.JUnitOptions;
import org.gradle.api.tasks.testing.junitplatform.JUnitPlatformOptions;

/** Tells which tasks run a source set's tests, and on which framework. */
final class TestTasks {
  static final String REMEDY =
      "Call useJUnitPlatform() in the task, with the engines that the tests need.";

  private TestTasks() {}

  /** A line for each task. It asks no task's provider, which would wait for the tests to run. */
  static List<String> describe(Project project, SourceSet set) {
    return List.copyOf(project.getTasks().withType(Test.class)).stream()
        .filter(task -> task.getTestClassesDirs() != null)
        .filter(
            task ->
                !Collections.disjoint(
                    task.getTestClassesDirs().getFiles(),
                    set.getOutput().getClassesDirs().getFiles()))
        .map(task -> providerOf(task) + " " + task.getName())
        .toList();
  }

  private static Launcher providerOf(Test task) {
    if (task.getOptions() instanceof JUnitPlatformOptions) {
      return Launcher.PLATFORM;
    }
    return task.getOptions() instanceof JUnitOptions ? Launcher.JUNIT_4 : Launcher.OTHER;
  }

  static List<TestRunner> runners(List<String> described) {
    return described.stream()
        .map(line -> line.split(" ", 2))
        .map(
            words ->
                new TestRunner("the task " + words[1], Launcher.valueOf(words[0]), ".*", REMEDY))
        .toList();
  }
}

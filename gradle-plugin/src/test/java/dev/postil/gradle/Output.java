package dev.postil.gradle;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a build tool printed, and its exit status. */
record Output(int status, String text) {
  static final String JVM_OPTIONS = System.getProperty("short-lived.jvm");

  static Output of(Path folder, List<String> command) {
    try {
      Path log = Files.createTempFile(Path.of("target"), "build", ".log");
      ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      builder.environment().put("MAVEN_OPTS", JVM_OPTIONS);
      builder.environment().put("GRADLE_OPTS", JVM_OPTIONS);
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(20, MINUTES)).as("%s ends; see %s", command, log).isTrue();
        return new Output(process.exitValue(), Files.readString(log));
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  Output succeeded() {
    assertThat(status).as("%s", text).isZero();
    return this;
  }

  Output failed() {
    assertThat(status).as("%s", text).isNotZero();
    return this;
  }

  /** What Gradle says of a task, such as {@code UP-TO-DATE}; empty if it ran. */
  String outcome(String task) {
    return text.lines()
        .filter(line -> (line + " ").startsWith("> Task " + task + " "))
        .map(line -> line.substring(("> Task " + task).length()).strip())
        .reduce((first, last) -> last)
        .orElseThrow(() -> new AssertionError(task + " is not in\n" + text));
  }
}

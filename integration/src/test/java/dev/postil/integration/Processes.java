package dev.postil.integration;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs programs to their end. */
public final class Processes {
  /** What a program printed, and its exit status. */
  public record Result(int status, String out, String err) {
    /** Fails the test with all the output unless the status is 0. */
    public Result requireSuccess() {
      if (status != 0) {
        throw new AssertionError("Status " + status + "\n" + out + err);
      }
      return this;
    }

    /** The rest of each line of standard output that starts with this prefix. */
    public List<String> linesAfter(String prefix) {
      return out.lines()
          .filter(line -> line.startsWith(prefix))
          .map(line -> line.substring(prefix.length()))
          .toList();
    }
  }

  private Processes() {}

  /** Runs a JVM on a class path. The arguments are its options, the main class, and that one's. */
  public static Result java(List<Path> classPath, String... arguments) {
    return java(List.of("-cp", join(classPath)), List.of(arguments));
  }

  /** Runs the tests' own JDK with these arguments, such as {@code -jar app.jar}. */
  public static Result java(String... arguments) {
    return java(List.of(), List.of(arguments));
  }

  private static Result java(List<String> options, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(options);
    command.addAll(arguments);
    return run(command);
  }

  /** Runs the command that this build made. */
  public static Result postil(String... arguments) {
    return java(List.of("-jar", System.getProperty("postil.jar")), List.of(arguments));
  }

  /** Runs the Maven of this build, with its settings and local repository. */
  public static Result maven(Path pom, String... arguments) {
    List<String> command =
        new ArrayList<>(mavenCommand(Path.of(System.getProperty("maven.repository"))));
    command.addAll(List.of("-q", "-f", pom.toString()));
    command.addAll(List.of(arguments));
    return run(command);
  }

  /** What starts the Maven of this build, with its settings and this local repository. */
  public static List<String> mavenCommand(Path repository) {
    String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", launcher).toString());
    command.addAll(List.of("-B", "-Dmaven.repo.local=" + repository));
    String settings = System.getProperty("maven.settings", "");
    if (Files.isRegularFile(Path.of(settings))) {
      command.addAll(List.of("-s", settings));
    }
    return command;
  }

  /** A class path as one argument. */
  public static String join(List<Path> classPath) {
    return classPath.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  public static Result run(List<String> command) {
    try {
      Path out = Files.createTempFile("postil", ".out");
      Path err = Files.createTempFile("postil", ".err");
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      try {
        process.getOutputStream().close();
        if (!process.waitFor(15, MINUTES)) {
          throw new AssertionError(command + " hangs after\n" + Files.readString(out));
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }
}

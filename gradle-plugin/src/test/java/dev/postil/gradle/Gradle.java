package dev.postil.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Gradle that is installed. The tests share its daemon, which {@link OnRealGradle} stops. */
record Gradle(Path launcher, String version) {
  /** Those that {@code -Dgradle.launchers} names. */
  static final List<Gradle> ALL =
      Stream.of(System.getProperty("gradle.launchers", "").split(",", -1))
          .filter(name -> !name.isBlank())
          .map(name -> at(Path.of(name)))
          .toList();

  private static Gradle at(Path launcher) {
    String text = Output.of(Path.of("."), command(launcher, "--version")).succeeded().text();
    Matcher version = Pattern.compile("(?m)^Gradle (\\S+)$").matcher(text);
    if (!version.find()) {
      throw new AssertionError(launcher + " is no Gradle:\n" + text);
    }
    return new Gradle(launcher, version.group(1));
  }

  /** Its own user home keeps the downloads between runs, and the user's daemons out of reach. */
  private static List<String> command(Path launcher, String... arguments) {
    Path home = Path.of(System.getProperty("maven.repository"), ".cache/postil/gradle");
    List<String> command = new ArrayList<>(List.of("" + launcher, "--gradle-user-home=" + home));
    command.addAll(List.of(arguments));
    return command;
  }

  boolean isAtLeast(int major) {
    return Integer.parseInt(version.split("\\.", -1)[0]) >= major;
  }

  /** Every build uses the configuration cache, and fails on anything that is deprecated. */
  Output run(Sample sample, String... arguments) {
    List<String> command =
        command(
            launcher,
            "--console=plain",
            "--warning-mode=fail",
            "--configuration-cache",
            "--no-watch-fs",
            "-Dmaven.repo.local=" + LocalRepository.FOLDER,
            "-Dorg.gradle.jvmargs=-Xms1g -Xmx1g " + Output.JVM_OPTIONS,
            "-Dorg.gradle.daemon.idletimeout=300000",
            "-Pkotlin.compiler.execution.strategy=in-process");
    command.addAll(List.of(arguments));
    return Output.of(sample.root(), command);
  }

  void stop() {
    Output.of(Path.of("."), command(launcher, "--stop")).succeeded();
  }

  @Override
  public String toString() {
    return "Gradle " + version;
  }
}

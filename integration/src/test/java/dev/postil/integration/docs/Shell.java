package dev.postil.integration.docs;

import static java.util.stream.Collectors.joining;

import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/**
 * Runs bash commands on a terminal of 100 columns, where output is laid out as a reader sees it.
 * The working folder, {@code PATH} and {@code $?} last from one command to the next.
 */
final class Shell {
  private final Path state;
  private final Path directory;
  private final Path script;

  /** Starts in {@code start}, with the programs of {@code bin} and of the tests' JDK first. */
  Shell(Path scratch, Path start, Path bin) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "shell");
    script = folder.resolve("command");
    directory = Files.writeString(folder.resolve("directory"), start + "\n");
    state =
        Files.writeString(
            folder.resolve("state"),
            "PATH=" + quote(bin.toString()) + ":$JAVA_HOME/bin:$PATH; status=0");
  }

  /** Both of the command's streams are in the result's {@code out}. */
  Processes.Result run(String command) throws IOException {
    Files.writeString(
        script,
        """
        export JAVA_HOME=%1$s TERM=dumb COLUMNS=100
        source %2$s
        cd "$(<%3$s)"
        (exit "$status")
        %4$s
        status=$?
        declare -p PATH status >%2$s
        pwd >%3$s
        exit "$status"
        """
            .formatted(
                quote(System.getProperty("java.home")),
                quote(state.toString()),
                quote(directory.toString()),
                command));
    return Processes.run(
        List.of("script", "-qec", "bash " + quote(script.toString()), "/dev/null"));
  }

  Path directory() throws IOException {
    return Path.of(Files.readString(directory).stripTrailing());
  }

  static void writeProgram(Path file, String body) throws IOException {
    Files.writeString(file, "#!/usr/bin/env bash\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  static String quote(List<String> words) {
    return words.stream().map(Shell::quote).collect(joining(" "));
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}

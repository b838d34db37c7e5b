package dev.postil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.cli.terminal.Terminal;
import dev.postil.integration.Processes;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;

/** Runs the command in the tests' JVM. It stands in this package to reach {@link Main#run}. */
public final class InProcess {
  private InProcess() {}

  public static Processes.Result postil(List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(arguments.toArray(String[]::new), new Terminal(out, err, false, false, Map.of()));
    return new Processes.Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}

package dev.postil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.postil.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one run of the command gave. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    return on(false, Map.of(), arguments);
  }

  /** Runs {@code check}, and leaves out its closing lines on what it examined. */
  static Run check(Object... arguments) {
    Run run = of(Stream.concat(Stream.of("check"), Stream.of(arguments)).toArray());
    return new Run(
        run.status, run.out.replaceFirst("Examined .*\nAnnotations: .*\n$", ""), run.err);
  }

  /** On a terminal of this width, without colour. */
  static Run onTerminal(int width, Object... arguments) {
    return on(true, Map.of("COLUMNS", String.valueOf(width), "NO_COLOR", "1"), arguments);
  }

  static Run typed(String line) {
    return of((Object[]) line.split(" ", -1));
  }

  static Run on(boolean terminal, Map<String, String> environment, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(strings(arguments), new Terminal(out, err, terminal, terminal, environment));
    try {
      // A strict decoder, so that every test also shows the output to be valid UTF-8.
      return new Run(
          status,
          UTF_8.newDecoder().decode(ByteBuffer.wrap(out.toByteArray())).toString(),
          err.toString(UTF_8));
    } catch (CharacterCodingException e) {
      throw new AssertionError(e);
    }
  }

  static String[] strings(Object... arguments) {
    return Stream.of(arguments).map(Object::toString).toArray(String[]::new);
  }

  List<JsonNode> json() throws IOException {
    List<JsonNode> lines = new ArrayList<>();
    for (String line : out.lines().toList()) {
      lines.add(new ObjectMapper().readTree(line));
    }
    return lines;
  }
}

package dev.postil.integration.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A fenced block of a Markdown page. */
record CodeBlock(String language, String text) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");

  static List<CodeBlock> allOf(Path page) throws IOException {
    return FENCED
        .matcher(Files.readString(page))
        .results()
        .map(match -> new CodeBlock(match.group(1), match.group(2)))
        .toList();
  }

  boolean isConsole() {
    return language.equals("console");
  }

  /** Does what a reader would: runs a console block, applies a diff, or saves the settings. */
  void follow(Shell shell) throws IOException {
    if (isConsole()) {
      runAndCompare(shell);
    } else if (language.equals("diff")) {
      Path file = shell.directory().resolve(firstLineAfter("--- "));
      String before = Files.readString(file);
      assertThat(before).containsOnlyOnce(linesMarked("-"));
      Files.writeString(file, before.replace(linesMarked("-"), linesMarked("+")));
    } else if (language.equals("yaml")) {
      Files.writeString(shell.directory().resolve("postil.yaml"), text);
    }
  }

  /** A command must succeed, unless the page goes on to show its status. */
  private void runAndCompare(Shell shell) throws IOException {
    List<String> commands =
        text.lines().filter(line -> line.startsWith("$ ")).map(line -> line.substring(2)).toList();
    StringBuilder real = new StringBuilder();
    for (int i = 0; i < commands.size(); i++) {
      Processes.Result result = shell.run(commands.get(i));
      if (i + 1 == commands.size() || !commands.get(i + 1).equals("echo $?")) {
        result.requireSuccess();
      }
      real.append("$ ").append(commands.get(i)).append('\n').append(result.out());
    }
    assertThat(real.toString().replace("\r\n", "\n")).isEqualTo(text);
  }

  private String firstLineAfter(String prefix) {
    assertThat(text).startsWith(prefix);
    return text.substring(prefix.length(), text.indexOf('\n'));
  }

  private String linesMarked(String sign) {
    return text.lines()
        .skip(1)
        .filter(line -> line.startsWith(sign))
        .map(line -> line.substring(1) + "\n")
        .collect(joining());
  }
}

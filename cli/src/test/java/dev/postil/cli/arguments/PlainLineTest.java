package dev.postil.cli.arguments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.cli.command.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class PlainLineTest {
  private static final List<String> WORDS =
      List.of(
          "a.jar",
          "Tag",
          "",
          " ",
          "@file",
          "a=b",
          "a,b",
          "\"q\"",
          "${user.home}",
          "true",
          "false",
          "help",
          "find");
  private static final List<String> ODD = List.of("-", "--", "-h", "-1", "--in=a", "--jso", "-oa");

  @Property(tries = 10, seed = "41", shrinking = ShrinkingMode.OFF)
  void whatItReadsPicocliReadsTheSame(@ForAll Random random) {
    for (String command : Command.NAMES) {
      Syntax syntax = Command.syntaxOf(command);
      int plain = 0;
      for (int i = 0; i < 200; i++) {
        String[] line = line(syntax, random);
        Arguments read = PlainLine.read(syntax, line);
        if (read != null) {
          plain++;
          assertThat(read)
              .as("%s %s", command, List.of(line))
              .isEqualTo(Picocli.arguments(Picocli.parser(command, syntax).parseArgs(line)));
        }
      }
      assertThat(plain).as(command).isPositive();
    }
  }

  private static String[] line(Syntax syntax, Random random) {
    List<String> line = new ArrayList<>();
    for (int left = random.nextInt(9); left > 0; left--) {
      int choice = random.nextInt(20);
      line.add(
          any(
              choice == 0 ? ODD : choice < 9 ? any(syntax.options, random).names() : WORDS,
              random));
    }
    return line.toArray(String[]::new);
  }

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}

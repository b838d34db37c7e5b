package dev.postil.index.textfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentFileTest {
  private static final List<String> PIECES =
      List.of(
          "a", "n", "t", "r", "f", "b.jar", " ", " ", "\t", "\f", "\"", "\"", "'", "\\", "\\",
          "\\\n", "\\\r\n", "\n", "\r", "\r\n", " #", "@");

  /** Prints its arguments, one on each line. */
  public static final class Echo {
    public static void main(String[] args) {
      for (String argument : args) {
        System.out.println(Base64.getEncoder().encodeToString(argument.getBytes(UTF_8)));
      }
    }

    private Echo() {}
  }

  @Test
  void argumentsAreThoseThatTheLauncherReads(@TempDir Path folder) throws Exception {
    Random random = new Random(14);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    text.append("\nend\n");
    Path file = Files.writeString(folder.resolve("args"), Echo.class.getName() + "\n" + text);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process echo = new ProcessBuilder(java, "-cp", "target/test-classes", "@" + file).start();
    List<String> expected =
        new String(echo.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .map(line -> new String(Base64.getDecoder().decode(line), UTF_8))
            .toList();

    assertThat(echo.waitFor()).isZero();
    assertThat(parse(text.toString())).hasSizeGreaterThan(2000).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C:\\new libs\\a.jar",
        "\\\\host\\my share\\a.jar",
        "my libs\\",
        "o'brien/a b.jar",
        "c#/a b.jar"
      })
  void aPathThatExistsIsTakenAsItIsWritten(String path) {
    assertThat(parse(path, path)).containsExactly(path);
    assertThat(parse("x.jar \"" + path + "\" y.jar", "x.jar", path, "y.jar"))
        .containsExactly("x.jar", path, "y.jar");
    assertThat(parse("--class-path=\"gone;" + path + "\"", path))
        .containsExactly("--class-path=gone;" + path);
  }

  @Test
  void anApostropheOrHashInsideAnExistingPathIsPartOfIt() {
    assertThat(parse("o'b.jar c#.jar # both", "o'b.jar", "c#.jar"))
        .containsExactly("o'b.jar", "c#.jar");
  }

  @Test
  void aCommentMayFollowAPathDirectly() {
    assertThat(parse("a.jar;b.jar#ours", "a.jar", "b.jar")).containsExactly("a.jar;b.jar");
  }

  @Test
  void aWindowsPathMayHaveItsBackslashesDoubled() {
    assertThat(parse("\"C:\\\\my libs\\\\a.jar\"", "C:\\my libs\\a.jar"))
        .containsExactly("C:\\my libs\\a.jar");
  }

  @Test
  void aMissingWindowsPathKeepsItsSpelling() {
    assertThat(parse("\"C:\\my libs\\gone.jar\"")).containsExactly("C:\\my libs\\gone.jar");
  }

  @Test
  void aFileMayBeInTheWindowsCodePage() {
    assertThat(new ArgumentFile(List::of, path -> false).parse("café.jar".getBytes(ISO_8859_1)))
        .containsExactly("café.jar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.jar Gone | a.jar Gone | ''",
        "-cp a.jar gone.jar GONE.JAR | a.jar gone.jar GONE.JAR | ''",
        "--module-path=m --class-path a.jar | m a.jar | ''",
        "-Xmx1g --add-opens a/b=c --add-modules=d -cp a.jar | a.jar | -Xmx1g, --add-opens, --add-modules",
        "-cp a.jar -p m -cp b.jar | m b.jar | a.jar (replaced by a later -cp)",
        "-cp a.jar -jar b.jar c.jar | b.jar | a.jar (replaced by a later -jar), the program's arguments",
        "-p m -m app/app.Main -cp c.jar | m | -m, the program's arguments",
        "-cp a.jar Main | a.jar | the main class Main",
        "a.jar -cp | a.jar | -cp"
      })
  void optionsMeanWhatTheyMeanToTheLauncher(String line, String paths, String ignored) {
    LauncherOptions options = LauncherOptions.of(parse(line), path -> false);

    assertThat(String.join(" ", options.paths())).isEqualTo(paths);
    assertThat(String.join(", ", options.ignored())).isEqualTo(ignored);
  }

  private static List<String> parse(String text, String... existing) {
    return new ArgumentFile(path -> List.of(path.split(";", -1)), Set.of(existing)::contains)
        .parse(text.getBytes(UTF_8));
  }
}

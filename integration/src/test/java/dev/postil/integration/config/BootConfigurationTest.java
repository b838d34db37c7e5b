package dev.postil.integration.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.postil.check.advice.ModelledSetup;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.Setting;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.ScannedFiles;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.access.IndexAccess;
import dev.postil.integration.Dependencies;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Framework;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the model of configuration to what Spring Boot binds from the same files. */
class BootConfigurationTest {
  private static final Path FILES = Path.of("src/test/fixtures/configuration/files.txt");

  /** For each active profile, the expressions of the files that it meets, the strongest first. */
  private static final Map<String, List<String>> MET =
      Map.of(
          "default", List.of("default", "!prod", ""),
          "dev", List.of("dev", "dev | test", "!prod", ""));

  @TempDir Path folder;

  static List<String> versions() {
    return List.of(Dependencies.BOOT_2, Dependencies.BOOT_3, Dependencies.BOOT_4);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void oddFilesGiveWhatBootBinds(String version) throws IOException {
    List<Path> roots = writeClassPaths(version);
    List<String> bound =
        run(version, "probe.Probe", roots.stream().map(Path::toString).toList(), "probe");

    assertThat(bound).hasSameSizeAs(roots);
    assertSoftly(
        softly -> {
          for (int i = 0; i < roots.size(); i++) {
            Configuration config = configuration(roots.get(i), List.of());
            softly
                .assertThat(values(config, "default") + " / " + values(config, "dev"))
                .as(roots.get(i).getFileName().toString())
                .isEqualTo(bound.get(i));
          }
        });
  }

  @ParameterizedTest
  @MethodSource("versions")
  void codeAndPropertySourcesHaveBootsPrecedence(String version) {
    List<String> keys =
        Stream.of("argument system file source later default xml nested unread".split(" "))
            .map(key -> "k." + key)
            .toList();
    List<String> bound = run(version, "app.Main", keys, "app", "resources");
    Configuration config = configuration(folder.resolve("classes"), libraries(version));

    assertThat(config.doubts()).isEmpty();
    assertThat(keys).map(key -> key + "=" + value(config, key, "default")).isEqualTo(bound);
  }

  private static List<Path> libraries(String version) {
    return Dependencies.boot(version, "spring-boot-starter").resolve();
  }

  private List<String> run(String version, String main, List<String> args, String... fixtures) {
    Path classes = folder.resolve("classes");
    Fixtures.compile(
        classes,
        libraries(version),
        List.of(),
        Stream.of(fixtures).map(name -> "configuration/" + name).toArray(String[]::new));
    var result =
        Framework.run(List.of(classes), libraries(version), main, args.toArray(String[]::new));
    result.requireSuccess();
    return result
        .out()
        .lines()
        .filter(line -> line.startsWith("bound "))
        .map(line -> line.substring("bound ".length()))
        .toList();
  }

  private List<Path> writeClassPaths(String version) throws IOException {
    List<Path> roots = new ArrayList<>();
    for (String section : Stream.of(Files.readString(FILES).split("(?m)^=== ")).skip(1).toList()) {
      String[] files = section.split("(?m)^--- ", -1);
      String[] title = files[0].strip().split(" \\(", 2);
      if (title.length == 1 || title[1].contains(version.substring(0, 1))) {
        Path root = folder.resolve(title[0]);
        roots.add(root);
        for (int i = 1; i < files.length; i++) {
          String[] nameAndText = files[i].split("\n", 2);
          Path file = root.resolve(nameAndText[0]);
          Files.createDirectories(file.getParent());
          Files.writeString(
              file,
              nameAndText[1]
                  .replace("<CR>", "\r")
                  .replace("<BOM>", "\uFEFF")
                  .replace("<TAB>", "\t")
                  .replace("<SP>", " "));
        }
      }
    }
    return roots;
  }

  private static Configuration configuration(Path own, List<Path> libraries) {
    IndexBuilder builder = AnnotationIndex.builder().add(own);
    libraries.forEach(builder::addForLookUp);
    ScannedFiles files = new ScannedFiles();
    AnnotationIndex index = IndexAccess.get().scan(builder, files);
    ClassPath path = new ClassPath(IndexAccess.get().resolver(index).view(true), files);
    return Configuration.of(new Application(path, ModelledSetup::of));
  }

  private static String values(Configuration config, String profile) {
    return !config.doubts().isEmpty()
        ? "refused"
        : Stream.of("a.some-key", "a.other", "a.list")
            .map(key -> value(config, key, profile))
            .toList()
            .toString()
            .replace("\n", "\\n");
  }

  private static String value(Configuration config, String key, String profile) {
    Optional<String> value =
        MET.get(profile).stream()
            .flatMap(
                met -> config.settings(key).stream().filter(each -> each.profile().equals(met)))
            .findFirst()
            .flatMap(Setting::defaultValue);
    // Boot strips the items of a list.
    return value.map(text -> key.equals("a.list") ? text.replace(", ", ",") : text).orElse("-");
  }
}

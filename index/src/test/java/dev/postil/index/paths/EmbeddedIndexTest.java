package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedElement;
import dev.postil.index.Problem;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedIndexTest extends Scratch {
  private static final String INDEX = "META-INF/postil.idx";

  private Map<String, byte[]> embedded(Map<String, byte[]> entries) throws IOException {
    Path classes =
        folder(Files.createTempDirectory(dir, "classes").getFileName().toString(), entries);
    assertThat(AnnotationIndex.embed(classes)).isEmpty();
    return Jars.entries(classes);
  }

  /** Packs classes that cannot be read, under the sizes and checksums of the real ones. */
  private Path withBlankClasses(Map<String, byte[]> entries) throws IOException {
    RawZip zip = new RawZip();
    entries.forEach(
        (name, content) ->
            zip.store(name, content).packed =
                name.endsWith(".class") ? new byte[content.length] : content);
    return zip.write(dir.resolve("blank.jar"));
  }

  @Test
  void aMatchingIndexAnswersInPlaceOfTheClasses() throws IOException {
    String sealed = "Sealed: true";
    List<String> expected = Answers.all(scan(jar("blank.jar", Shop.classes(), sealed)));
    Map<String, byte[]> reordered = new TreeMap<>(embedded(Shop.classes())).descendingMap();
    assertThat(Answers.all(scan(withBlankClasses(Jars.withManifest(reordered, sealed)))))
        .isEqualTo(expected);
  }

  @Test
  void theSameClassesGiveTheSameBytesInAnyFolder() throws IOException {
    Map<String, byte[]> first = embedded(Shop.classes());
    assertThat(embedded(first).get(INDEX)).isEqualTo(first.get(INDEX));
  }

  @Test
  void aStaleIndexIsIgnored() throws IOException {
    Map<String, byte[]> fresh =
        embedded(Map.of("p/A.class", tagged("p/A", "old"), "p/B.class", tagged("p/B", "old")));
    List<Consumer<Map<String, byte[]>>> changes =
        List.of(
            entries -> entries.put("p/A.class", tagged("p/A", "new")),
            entries -> entries.put("p/C.class", tagged("p/C", "added")),
            entries -> entries.remove("p/B.class"),
            entries -> entries.put("shaded/B.class", entries.remove("p/B.class")));
    for (Consumer<Map<String, byte[]>> change : changes) {
      Map<String, byte[]> entries = new TreeMap<>(fresh);
      change.accept(entries);
      List<String> withIndex = Answers.all(scan(jar("a.jar", entries)));
      entries.remove(INDEX);
      assertThat(withIndex).isEqualTo(Answers.all(scan(jar("a.jar", entries))));
    }
  }

  @Test
  void aFolderIsAlwaysReadBecauseItsClassesChange() throws IOException {
    Map<String, byte[]> entries = embedded(Map.of("p/A.class", tagged("p/A", "old")));
    entries.put("p/A.class", tagged("p/A", "new"));
    assertThat(tagOf(scan(folder("classes", entries)), "p.A")).isEqualTo("new");
  }

  @Test
  void theJarsManifestAndTheReleaseChooseAmongItsVersions() throws IOException {
    Map<String, byte[]> entries =
        embedded(
            Map.of(
                "p/A.class",
                tagged("p/A", "base"),
                "META-INF/versions/11/p/A.class",
                tagged("p/A", "11"),
                "META-INF/versions/99/p/A.class",
                tagged("p/A", "99")));
    AnnotationIndex unmarked = scan(withBlankClasses(entries));
    assertThat(tagOf(unmarked, "p.A")).isEqualTo("base");
    assertThat(problems(unmarked)).singleElement().asString().contains("Multi-Release");
    Path jar = withBlankClasses(Jars.withManifest(entries, "Multi-Release: true"));
    assertThat(tagOf(scan(jar), "p.A")).isEqualTo("11");
    assertThat(
            Stream.of(8, 10, 11, 99)
                .map(
                    release ->
                        tagOf(AnnotationIndex.builder().add(jar).release(release).scan(), "p.A")))
        .containsExactly("base", "base", "11", "99");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "BOOT-INF/classes/"})
  void anApplicationAndItsLibrariesEachUseTheirOwn(String indexFolder) throws IOException {
    Map<String, byte[]> entries = application("BOOT-INF");
    entries.put(indexFolder + INDEX, embedded(Shop.under("", "shop/")).get(INDEX));
    entries.put(
        "BOOT-INF/lib/lib.jar",
        Files.readAllBytes(withBlankClasses(embedded(Shop.under("", "lib/")))));
    assertClean(scan(withBlankClasses(entries)));
  }

  @Test
  void aDamagedIndexIsOneNoteAndTheClassesAreRead() throws IOException {
    Map<String, byte[]> entries = application("BOOT-INF");
    entries.put("boot/Launcher.class", tagged("boot/Launcher", ""));
    entries.put(INDEX, text("filtered by a build"));
    AnnotationIndex index = scan(jar("app.jar", entries));
    assertThat(Answers.contents(index)).containsAll(Shop.clean(dir));
    assertThat(problems(index))
        .containsExactly(
            "SKIPPED app.jar: META-INF/postil.idx: is not a saved index; the classes were read instead");
  }

  @Test
  void aClassThatWasDamagedAtBuildTimeIsReportedThenAndLater() throws IOException {
    Path classes =
        folder("classes", Map.of("p/A.class", tagged("p/A", ""), "p/B.class", text("damaged")));
    assertThat(AnnotationIndex.embed(classes))
        .extracting(Problem::toString)
        .containsExactly(classes + ": p/B.class: is not a class file");
    assertThat(problems(scan(jar("a.jar", Jars.entries(classes)))))
        .containsExactly("DAMAGED a.jar: p/B.class: is not a class file");
  }

  @Test
  void noOptionGivesAnotherAnswerWithAnIndex() throws IOException {
    Path classes =
        Javac.compile(
            dir.resolve("named"),
            List.of(),
            List.of("-g", "-parameters"),
            "package shop; public class Named { int plain; @Deprecated void take(int count) {} }");
    Map<String, byte[]> entries = Shop.classes();
    entries.putAll(Jars.entries(classes));
    Map<String, byte[]> withIndex = embedded(entries);
    List<UnaryOperator<IndexBuilder>> options =
        List.of(
            builder -> builder,
            IndexBuilder::withoutDebugInfo,
            IndexBuilder::annotatedMembersOnly,
            builder -> builder.inPackages("shop"),
            builder -> builder.inPackages("shop.Named").withoutDebugInfo());

    for (UnaryOperator<IndexBuilder> option : options) {
      List<String> expected =
          details(option.apply(AnnotationIndex.builder().add(jar("a.jar", entries))).scan());
      assertThat(
              details(option.apply(AnnotationIndex.builder().add(jar("a.jar", withIndex))).scan()))
          .isEqualTo(expected);
    }
  }

  @Test
  void whatWasLeftOutStaysOutOfASavedIndex() throws IOException {
    Path saved = dir.resolve("saved.idx");
    AnnotationIndex.builder()
        .add(withBlankClasses(embedded(Shop.classes())))
        .withoutDebugInfo()
        .scan()
        .save(saved);

    assertThat(AnnotationIndex.open(saved).classes())
        .isNotEmpty()
        .allMatch(type -> type.sourceFile().isEmpty());
  }

  private static List<String> details(AnnotationIndex index) {
    List<String> lines = new ArrayList<>(Answers.contents(index));
    lines.add(index.size() + " " + index.holdsWholePath() + " " + index.problems());
    for (IndexedElement type : index.classes()) {
      for (IndexedElement member : type.members()) {
        lines.add(member + " " + member.sourceFile() + " " + member.line());
        member.parameters().forEach(each -> lines.add(each + " " + each.parameterName()));
      }
    }
    return lines;
  }
}

package dev.postil.index.check.framework;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.SpringVersion;

class SwitchRuleTest extends Projects {
  private static final String JOBS = "class Jobs { @Scheduled(fixedRate = 1) void tick() {} }";
  private static final String DEAD = "not-enabled app.Jobs#tick";
  private static final String TASKS =
      "<beans xmlns:t='http://www.springframework.org/schema/task'><t:annotation-driven/><bean password='secret'/></beans>";

  @Test
  void aFindingSaysWhereWhatWhyAndHowToMendIt() throws IOException {
    Finding found = findings(withSpring(project("app", MAIN + JOBS))).get(0);

    assertThat(found.file()).contains("app/Main.java");
    assertThat(found.line()).hasValue(7);
    assertThat(found.own()).contains(true);
    assertThat(found.message())
        .isEqualTo(
            "@Scheduled does nothing, so the method is never run. Spring %s (%s) needs it switched on, and nothing on the path does that. Add @EnableScheduling to a configuration class."
                .formatted(SpringVersion.getVersion(), CONTEXT.getFileName()));
  }

  @Test
  void aLibraryLeavesTheSwitchToItsApplication() throws IOException {
    Path library = project("library", JOBS + "@Configuration @ComponentScan class Config {}");
    Path app = project("app", MAIN);

    assertThat(check(library)).isEmpty();
    assertThat(check(withSpring(app).add(library))).isEmpty();
  }

  @Test
  void aModuleThatTheApplicationScansIsPartOfIt() throws IOException {
    Path module = project("jobs", JOBS);
    Path app = project("app", "@ComponentScan(\"jobs\")" + MAIN);

    assertThat(check(module, app)).containsExactly("not-enabled jobs.Jobs#tick");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@EnableScheduling class Config {}",
        "@Import(SchedulingConfiguration.class) class Config {}",
        "class Selector { String name = \"org.springframework.scheduling.annotation.SchedulingConfiguration\"; }",
        "class Mine extends ScheduledAnnotationBeanPostProcessor {}",
        "class OwnScheduler { Object type = Scheduled.class; }"
      })
  void aLibraryCanSwitchItOnOrDoTheWork(String library) throws IOException {
    assertThat(check(project("app", MAIN + JOBS), project("library", library))).isEmpty();
  }

  @Test
  void postilAmongTheLibrariesIsNeitherASwitchNorAReader() throws IOException {
    Path postil = Jars.locationOf(AnnotationIndex.class);

    assertThat(check(project("app", MAIN + JOBS), postil)).containsExactly(DEAD);
  }

  @Test
  void anImportedFileThatIsNotOnThePathMayHoldTheSwitch() throws IOException {
    Path app = project("app", "@ImportResource(\"classpath:beans.xml\")" + MAIN + JOBS);
    assertThat(check(app)).isEmpty();

    write(app, "beans.xml", "<beans xmlns='http://www.springframework.org/schema/beans'/>");
    assertThat(check(app)).containsExactly(DEAD);

    write(
        app,
        "beans.xml",
        "<beans xmlns='http://www.springframework.org/schema/beans'><import resource='file:/etc/more.xml'/></beans>");
    assertThat(check(app)).isEmpty();
  }

  @Test
  void aSavedIndexKnowsTheSwitchInXmlAndNoneOfItsValues() throws IOException {
    Path app =
        project(
            "app",
            MAIN
                + JOBS
                + "class Mail { @Async public void send() {} @CacheEvict public void clear() {} }");
    write(app, "tasks.xml", TASKS);
    Path saved = folder.resolve("saved.idx");
    withSpring(app).scan().save(saved);

    assertThat(check(AnnotationIndex.builder().add(saved)))
        .containsExactly("not-enabled app.Mail#clear");
    assertThat(Files.readString(saved, ISO_8859_1))
        .contains("task:annotation-driven")
        .doesNotContain("secret");
  }

  @Test
  void anInheritedAnnotationIsReportedOnceAndInTheApplication() throws IOException {
    Path library = project("library", "public interface Api { @Async void send(); }");
    Path app =
        project(
            "app",
            MAIN
                + """
                @Kept @Async @interface Background {}
                @Background class Whole { public void a() {} }
                class Below extends Whole {}
                interface Own { @Async void run(); }
                interface Unimplemented { @Async void run(); }
                class Both implements Own, library.Api { public void run() {} public void send() {} }
                """);

    assertThat(check(app, library))
        .containsExactlyInAnyOrder(
            "not-enabled app.Whole", "not-enabled app.Own#run", "not-enabled app.Both#send");
  }

  @Test
  void aWarIsAnApplicationOnceItHasSpring() throws IOException {
    Map<String, byte[]> war = new LinkedHashMap<>();
    Jars.entries(project("app", JOBS))
        .forEach((name, bytes) -> war.put("WEB-INF/classes/" + name, bytes));
    Path file = Files.write(folder.resolve("app.war"), Jars.zip(war));
    assertThat(AnnotationIndex.builder().add(file).scan().check())
        .isNotEmpty()
        .allMatch(Finding::harmless);
    assertThat(check(file)).containsExactly(DEAD);

    war.put("WEB-INF/spring/tasks.xml", TASKS.getBytes(UTF_8));
    assertThat(check(Files.write(folder.resolve("xml.war"), Jars.zip(war)))).isEmpty();
  }

  @Test
  void inAMergedJarSpringIsKnownByItsClasses() throws IOException {
    Path merged = Files.copy(CONTEXT, folder.resolve("merged.jar"));
    Map<String, byte[]> entries = Jars.entries(project("app", MAIN + JOBS));
    entries.putAll(Jars.entries(project("library", JOBS)));
    try (FileSystem jar = FileSystems.newFileSystem(merged)) {
      Files.delete(jar.getPath("META-INF/MANIFEST.MF"));
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        Files.createDirectories(jar.getPath(entry.getKey()).getParent());
        Files.write(jar.getPath(entry.getKey()), entry.getValue());
      }
    }

    assertThat(findings(AnnotationIndex.builder().add(merged)))
        .singleElement()
        .matches(found -> found.element().startsWith("app.Jobs#tick"))
        .matches(found -> found.cause().contains("Spring (merged.jar)"));
  }

  @Test
  void onAPartOfThePathTheRulesAreSilentAndTheIndexSaysSo() throws IOException {
    Path app = project("app", MAIN + JOBS);
    AnnotationIndex part = withSpring(app).inPackages("app").scan();

    assertThat(part.holdsWholePath()).isFalse();
    assertThat(part.check()).isEmpty();
    assertThat(check(withSpring(app).inPackages("app").readWholePath())).containsExactly(DEAD);
  }
}

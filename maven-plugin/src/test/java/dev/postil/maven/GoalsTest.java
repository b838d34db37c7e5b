package dev.postil.maven;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.check.build.TestRunner;
import dev.postil.check.build.TestRunner.Launcher;
import dev.postil.index.AnnotationIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** The goals on input that needs no Maven run to set up. */
class GoalsTest {
  private static final String INDEX = "META-INF/postil.idx";
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  private final List<String> log = new ArrayList<>();
  @TempDir Path folder;
  private Path classes;
  private MavenSession session;

  @BeforeEach
  @SuppressWarnings("deprecation") // Maven has no other way to make a session.
  void startABuild() {
    session =
        new MavenSession(
            null, null, new DefaultMavenExecutionRequest().setBaseDirectory(folder.toFile()), null);
  }

  @BeforeEach
  void compileAClassWhoseAnnotationIsGone() throws IOException {
    classes = folder.resolve("classes");
    compile(
        classes,
        """
            import java.lang.annotation.*;
            @Gone class Shop {}
            @Retention(RetentionPolicy.RUNTIME) @interface Gone {}
            """);
    Files.delete(classes.resolve("Gone.class"));
  }

  @Test
  void aWarningIsLoggedAndDoesNotFailTheBuild() throws Exception {
    run(new CheckMojo());
    assertThat(log)
        .hasSize(5)
        .containsSequence("warn   Shop  Test.java  in classes: @Gone", "info 0 errors, 1 warning");
    assertThat(log.get(0)).startsWith("warn missing-annotation-type: Reflection silently drops");
  }

  @Test
  void rulesAreTakenAsPeopleTypeThem() throws Exception {
    CheckMojo check = new CheckMojo();
    check.failOn = "WARNING";
    check.ignore = Arrays.asList(null, "", "split-package,\n  Missing-Annotation-Type,");
    run(check);
    assertThat(log).startsWith("info 0 errors, 0 warnings");
  }

  @Test
  void anUnknownRuleIsRefusedWithTheKnownOnes() {
    CheckMojo check = new CheckMojo();
    check.ignore = List.of("missing");
    assertThatThrownBy(() -> run(check))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageStartingWith(
            "ignore: There is no rule called 'missing'. The rules are missing-member, ");
  }

  @Test
  void aMissingBaselineIsToBeWrittenByARelativePath() {
    CheckMojo check = new CheckMojo();
    check.baseline = folder.resolve("accepted.txt").toFile();
    assertThatThrownBy(() -> run(check))
        .hasMessageEndingWith("make it with -Dpostil.writeBaseline=accepted.txt");
  }

  @Test
  void anUnknownSeverityIsRefused() {
    CheckMojo check = new CheckMojo();
    check.failOn = "sometimes";
    assertThatThrownBy(() -> run(check))
        .hasMessage("failOn takes error, warning or never, not 'sometimes'");
  }

  @Test
  void aDamagedDependencyFailsTheCheckByName() throws IOException {
    Path jar = Files.writeString(folder.resolve("cut.jar"), "not a jar");
    CheckMojo check = new CheckMojo();
    check.runtimePath = List.of(jar.toString());
    assertThatThrownBy(() -> run(check))
        .isInstanceOf(MojoFailureException.class)
        .hasMessage("Postil could not read 1 file; see the errors above");
    assertThat(log).anyMatch(line -> line.startsWith("error " + jar + ": "));
  }

  @Test
  void aDamagedClassFailsTheIndexByName() throws IOException {
    Files.writeString(classes.resolve("Cut.class"), "not a class");
    assertThatThrownBy(() -> run(new IndexMojo())).isInstanceOf(MojoFailureException.class);
    assertThat(log).singleElement().asString().startsWith("error " + classes + ": Cut.class: ");
  }

  @Test
  void anIndexThatCannotBeWrittenFailsTheBuild() throws IOException {
    Files.writeString(classes.resolve("META-INF"), "");
    assertThatThrownBy(() -> run(new IndexMojo()))
        .isInstanceOf(MojoExecutionException.class)
        .hasMessageContaining(classes.resolve("META-INF").toString());
  }

  @Test
  void aJarAmongTheResourcesIsNotOnTheClassPath() throws Exception {
    Files.writeString(classes.resolve("sample.jar"), "not a jar");
    Path module = Files.createDirectory(folder.resolve("module"));
    Files.writeString(module.resolve("sample.jar"), "not a jar");
    CheckMojo check = new CheckMojo();
    check.compilePath = List.of(module.toString(), folder.resolve("never-built").toString());
    run(check);
    assertThat(log).contains("info 0 errors, 1 warning");
  }

  @Test
  void aSecondRunWritesTheSameIndex() throws Exception {
    Path index = classes.resolve("META-INF/postil.idx");
    run(new IndexMojo());
    byte[] first = Files.readAllBytes(index);
    run(new IndexMojo());
    assertThat(index).hasBinaryContent(first);
    assertThat(AnnotationIndex.open(index).uses("Gone")).hasSize(1);
  }

  @Test
  void anIndexThatIsCurrentKeepsItsTime() throws Exception {
    run(new IndexMojo());
    Path index = Files.setLastModifiedTime(classes.resolve(INDEX), LONG_AGO);
    run(new IndexMojo());
    assertThat(Files.getLastModifiedTime(index)).isEqualTo(LONG_AGO);

    compile(classes, "@Deprecated class Added {}");
    run(new IndexMojo());
    assertThat(AnnotationIndex.open(index).uses(Deprecated.class)).hasSize(1);
  }

  @Test
  void aSkippedGoalRemovesAnIndexOnlyIfItIsStale() throws Exception {
    run(new IndexMojo());
    IndexMojo skipped = new IndexMojo();
    skipped.skip = true;
    run(skipped);
    assertThat(classes.resolve(INDEX)).exists();

    Files.setLastModifiedTime(classes.resolve(INDEX), LONG_AGO);
    run(skipped);
    assertThat(classes.resolve(INDEX)).doesNotExist();
  }

  @Test
  void theIndexGoesWithTheLastClass() throws Exception {
    run(new IndexMojo());
    Files.delete(classes.resolve("Shop.class"));
    run(new IndexMojo());
    assertThat(classes.resolve(INDEX)).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "2.12.4, '', junit-platform-engine, JUNIT_4",
    "2.19.1, junit-platform-surefire-provider, '', PLATFORM",
    "2.22.2, '', junit-platform-engine, PLATFORM",
    "2.22.2, '', junit-jupiter-api, JUNIT_4",
    "3.5.4, '', junit-jupiter-api, PLATFORM",
    "3.5.4, '', junit-platform-runner, JUNIT_4",
    "3.5.4, surefire-junit47, junit-platform-engine, JUNIT_4",
    "3.5.4, junit-vintage-engine, junit-platform-engine, PLATFORM_AND_JUNIT_4",
    "3.6.1, '', junit-platform-engine, PLATFORM_AND_JUNIT_4"
  })
  void surefiresProviderFollowsItsVersionAndDependencies(
      String version, String own, String onPath, Launcher provider) {
    Plugin surefire = new Plugin();
    surefire.setArtifactId("maven-surefire-plugin");
    surefire.setVersion(version);
    Dependency dependency = new Dependency();
    dependency.setArtifactId(own);
    surefire.addDependency(dependency);

    MavenProject module = new MavenProject();
    module.getBuild().addPlugin(surefire);

    assertThat(Surefire.runners(module, Set.of(onPath)))
        .map(TestRunner::provider)
        .containsExactly(provider);

    module.getProperties().setProperty("surefire.includes", "**/*Spec");
    assertThat(Surefire.runners(module, Set.of(onPath)))
        .map(
            runner ->
                Stream.of("a.ShopTest", "a.ShopSpec")
                    .filter(name -> name.matches(runner.classes()))
                    .toList())
        .containsExactly(List.of("a.ShopTest"), List.of("a.ShopSpec"));
  }

  /** A public type must be called Test. */
  private void compile(Path output, String text, Path... library) throws IOException {
    Path source = Files.writeString(folder.resolve("Test.java"), text);
    Path path = library.length == 0 ? output : library[0];
    String[] arguments = {"-proc:none", "-cp", "" + path, "-d", "" + output, "" + source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  @Test
  void controlCharactersAreEscaped() throws Exception {
    ClassWriter odd = new ClassWriter(0);
    odd.visit(Opcodes.V17, 0, "Odd", null, "java/lang/Object", null);
    odd.visitAnnotation("Lé\u001b(2J\n;", true);
    Files.write(classes.resolve("Odd.class"), odd.toByteArray());

    run(new CheckMojo());
    assertThat(log).anyMatch(line -> line.endsWith("é\\u001b(2J\\u000a"));
  }

  private static MavenProject projectIn(Path module) {
    MavenProject project = new MavenProject();
    project.setFile(module.resolve("pom.xml").toFile());
    project.getBuild().setTestOutputDirectory(module.resolve("test-classes").toString());
    return project;
  }

  private void run(AbstractPostilMojo mojo) throws MojoExecutionException, MojoFailureException {
    mojo.classesDirectory = classes.toFile();
    if (mojo instanceof CheckMojo check) {
      check.project = requireNonNullElse(check.project, projectIn(folder));
      check.session = session;
    }
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add("info " + line);
          }

          @Override
          public void warn(CharSequence line) {
            log.add("warn " + line);
          }

          @Override
          public void error(CharSequence line) {
            log.add("error " + line);
          }
        });
    mojo.execute();
  }
}

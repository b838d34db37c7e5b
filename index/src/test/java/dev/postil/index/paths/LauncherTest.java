package dev.postil.index.paths;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** The JDK's own launcher, with each way in which it takes classes. */
class LauncherTest extends LoaderScratch {
  /** The probe alone, since the tests' own folder would make a scan of all packages slow. */
  private Path probe() throws IOException {
    String file = Copies.class.getName().replace('.', '/') + ".class";
    return folder(
        "probe", Map.of(file, Files.readAllBytes(Jars.locationOf(Copies.class).resolve(file))));
  }

  private void assertLaunch(List<String> options, String... expected) throws Exception {
    List<String> arguments = new ArrayList<>(options);
    if (!options.contains("-jar")) {
      arguments.add(Copies.class.getName());
    }
    arguments.addAll(NAMES);

    assertThat(Fork.run(dir, arguments.toArray(String[]::new)))
        .hasSize(4)
        .containsOnly(List.of(expected) + " []");
  }

  @Test
  void theModulePathWithAPatchShutsOutTheClassPathAndIgnoresItsAttribute() throws Exception {
    copy("extra", "p.api.Api");
    jar(
        "app.jar",
        ModuleLayerTest.module("app", List.of(), "p.A", "p.Both"),
        "Class-Path: extra.jar");
    folder("patch", Copies.of("patch", "p.Both", "p.C"));
    copy("more", "p.C", "p.impl.Impl");
    Path classPath = copy("classpath", "p.A", "p.B", "p.impl.Open");

    assertLaunch(
        List.of(
            "--module-path=app.jar",
            "--add-modules=app",
            "--patch-module=app=patch" + File.pathSeparator + "more.jar",
            "--class-path=" + Fork.path(classPath, probe())),
        "p.A=app",
        "p.Both=patch",
        "p.C=patch",
        "p.impl.Impl=more");
  }

  @Test
  void anAgentsJarComesAfterTheClassPath() throws Exception {
    Map<String, byte[]> agent =
        Jars.entries(
            Javac.compile(
                dir.resolve("agent"),
                "public class Agent { public static void premain(String s) {} }"));
    agent.putAll(Copies.of("agent", "p.B", "p.Both"));
    jar("agent.jar", agent, "Premain-Class: Agent");

    assertLaunch(
        List.of("-javaagent:agent.jar", "-cp", Fork.path(copy("app", "p.A", "p.Both"), probe())),
        "p.A=app",
        "p.B=agent",
        "p.Both=app");
  }

  @Test
  void aJarThatIsOnlyAManifestLeadsToTheClassPath() throws Exception {
    Stream<Path> entries =
        Stream.concat(
            Stream.of(
                folder("test classes", Copies.of("tests", "p.Both")),
                copy("app", "p.A", "p.Both"),
                probe()),
            Fork.POSTIL.stream());
    String classPath = entries.map(each -> each.toUri().toString()).collect(joining("\n  "));
    jar(
        "booter.jar",
        Map.of(),
        "Main-Class: " + Copies.class.getName(),
        "Class-Path: " + classPath);

    assertLaunch(List.of("-jar", "booter.jar"), "p.A=app", "p.Both=tests");
  }

  @Test
  void aPackageOnTheBootClassPathIsFoundByName() throws Exception {
    copy("boot", "p.A");

    assertThat(
            Fork.run(
                dir,
                "-Xbootclasspath/a:boot.jar",
                "-cp",
                Fork.path(probe()),
                Copies.class.getName(),
                "p.A"))
        .startsWith("[p.A=boot] []", "[p.A=boot] []")
        .endsWith("[p.A=boot] []");
  }

  @Test
  @EnabledForJreRange(minVersion = 22)
  void theSourcesThatTheLauncherWouldCompileOnDemandAreAnError() throws Exception {
    file("jobs/Nightly.java", text("package jobs; public class Nightly {}"));
    file(
        "Main.java",
        text(
            """
            public class Main {
              public static void main(String[] arguments) {
                var builder = dev.postil.index.AnnotationIndex.builder().addRunningApplication();
                System.out.println(builder.inPackages("jobs").scan().problems());
              }
            }"""));

    assertThat(Fork.run(dir, "-cp", Fork.path(), "Main.java"))
        .singleElement()
        .asString()
        .contains("in memory");
  }

  @Test
  void theSourceLauncherHasItsClassPathAndSaysThatItsOwnClassesAreInMemory() throws Exception {
    file(
        "script/Main.java",
        text(
            """
            package script;
            import dev.postil.index.*;
            public class Main {
              public static void main(String[] arguments) {
                System.out.println(AnnotationIndex.scanPackages(Main.class.getClassLoader(), "p").classes().size());
                IndexBuilder builder = AnnotationIndex.builder().addRunningApplication().inPackages("script");
                builder.scan().problems().forEach(each -> System.out.println(each.isError() + " " + each));
              }
            }"""));

    assertThat(Fork.run(dir, "-cp", Fork.path(copy("lib", "p.A", "p.B")), "script/Main.java"))
        .satisfiesExactly(
            size -> assertThat(size).isEqualTo("2"),
            problem ->
                assertThat(problem)
                    .startsWith("true com.sun.tools.javac.launcher.")
                    .contains("in memory"));
  }
}

package dev.postil.integration.renaming;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.JavaFile;
import dev.postil.index.AnnotationIndex;
import dev.postil.integration.Dependencies;
import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;

/** One program that uses each feature goes, with Postil, through the tools that rename classes. */
class RenamingTest {
  private static final Path FIXTURE = Path.of("src/test/fixtures/renaming").toAbsolutePath();
  private static final Path JDK = Path.of(System.getProperty("java.home"));
  private static final Path CORE = Path.of(System.getProperty("postil.core")).normalize();
  private static final String RULES = "META-INF/proguard/postil-core.pro";
  private static final int FEATURES = 13;

  @TempDir static Path shared;
  private static List<Path> libraries;
  private static Path app;

  @TempDir Path temp;

  @BeforeAll
  static void compile() throws Exception {
    libraries = List.of(CORE, jarOf(AnnotationIndex.class), jarOf(ClassWriter.class));
    Path compiler = Path.of(System.getProperty("postil.compiler"));
    Path classes = shared.resolve("classes");
    List<String> javac = new ArrayList<>(List.of(JDK.resolve("bin/javac").toString()));
    javac.add("-J-XX:TieredStopAtLevel=1");
    javac.addAll(List.of("-XDaccessInternalAPI", "--release", "17", "-d", classes.toString()));
    javac.addAll(List.of("-cp", Processes.join(libraries), "-processorpath"));
    javac.add(Processes.join(List.of(compiler, CORE, jarOf(JavaFile.class))));
    javac.add(FIXTURE.resolve("com/acme/Main.java").toString());
    Processes.run(javac).requireSuccess();

    app = shared.resolve("app.jar");
    String[] jar = {"cfM", app.toString(), "-C", classes.toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, jar))
        .isZero();
  }

  @Test
  void everythingIsRightAfterTheProgramAndPostilAreRelocated() throws IOException {
    Files.copy(FIXTURE.resolve("pom.xml"), temp.resolve("pom.xml"));
    Processes.maven(
            temp.resolve("pom.xml"),
            "jar:jar",
            "shade:shade",
            "-Dclasses=" + shared.resolve("classes"),
            "-Dcore=" + libraries.get(0),
            "-Dindex=" + libraries.get(1),
            "-Dasm=" + libraries.get(2))
        .requireSuccess();

    assertThat(run(temp.resolve("target/renaming-1.jar"), "shaded.acme.Main"))
        .allMatch(result -> result.endsWith(": right"));
  }

  @Test
  void everythingIsRightAfterProGuardWithTheRules() throws IOException {
    Path rules = temp.resolve("postil.pro");
    try (FileSystem jar = FileSystems.newFileSystem(CORE)) {
      Files.copy(jar.getPath(RULES), rules);
    }

    assertThat(proGuard("-include", rules.toString()))
        .allMatch(result -> result.endsWith(": right"));
  }

  @Test
  void nothingIsWrongInSilenceAfterProGuardWithoutTheRules() {
    List<String> results =
        proGuard(
            "-keepattributes", "*Annotation*,Signature,InnerClasses", "-dontwarn", "-dontoptimize");

    assertThat(results).noneMatch(result -> result.endsWith(": wrong"));
    assertThat(results)
        .filteredOn(result -> result.matches("(literal|container|alias|wildcard|generic|inner):.*"))
        .hasSize(6)
        .allMatch(result -> result.contains("META-INF/proguard"));
  }

  @Test
  void r8FindsTheRulesAndOnlyAnInnerClassOfAGenericClassNeedsMore() {
    List<String> results = r8();

    assertThat(results)
        .filteredOn(result -> !result.endsWith(": right"))
        .singleElement()
        .asString()
        .startsWith("inner: ")
        .endsWith("with -keep,allowobfuscation class NAME");
  }

  private List<String> r8() {
    Path out = temp.resolve("out.jar");
    List<String> arguments = new ArrayList<>(List.of("com.android.tools.r8.R8", "--classfile"));
    arguments.addAll(List.of("--release", "--lib", JDK.toString(), "--output", out.toString()));
    arguments.addAll(List.of("--pg-conf", FIXTURE.resolve("app.pro").toString()));
    arguments.add(app.toString());
    libraries.forEach(library -> arguments.add(library.toString()));
    tool("com.android.tools:r8:9.5.29", arguments);
    return run(out, "com.acme.Main");
  }

  private List<String> proGuard(String... options) {
    Path out = temp.resolve("out.jar");
    List<String> arguments =
        new ArrayList<>(List.of("proguard.ProGuard", "-injars", app.toString()));
    libraries.forEach(
        jar -> arguments.addAll(List.of("-injars", jar + "(!META-INF/**,!module-info.class)")));
    arguments.addAll(List.of("-outjars", out.toString(), "-libraryjars", javaBase().toString()));
    arguments.addAll(List.of("-include", FIXTURE.resolve("app.pro").toString()));
    arguments.addAll(List.of(options));
    tool("com.guardsquare:proguard-base:7.10.0", arguments);
    return run(out, "com.acme.Main");
  }

  /** ProGuard cannot read the run-time image, and not every JDK has jmod files. */
  private static Path javaBase() {
    Path modules = shared.resolve("jdk");
    if (!Files.exists(modules)) {
      String jimage = JDK.resolve("bin/jimage").toString();
      String image = JDK.resolve("lib/modules").toString();
      String classes = "regex:/java\\.base/java/.*\\.class";
      Processes.run(
              List.of(jimage, "extract", "--include", classes, "--dir", modules.toString(), image))
          .requireSuccess();
    }
    return modules.resolve("java.base");
  }

  private static void tool(String coordinates, List<String> arguments) {
    Processes.java(Dependencies.of(coordinates).resolve(), arguments.toArray(String[]::new))
        .requireSuccess();
  }

  private static List<String> run(Path jar, String main) {
    Processes.Result result = Processes.java(List.of(jar), main).requireSuccess();
    assertThat(result.linesAfter("NAME "))
        .hasSize(2)
        .doesNotContain("com.acme.Main$Order", "dev.postil.Annotations");
    assertThat(result.linesAfter("RESULT ")).hasSize(FEATURES);
    return result.linesAfter("RESULT ");
  }

  private static Path jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}

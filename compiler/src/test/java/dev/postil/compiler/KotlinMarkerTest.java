package dev.postil.compiler;

import static dev.postil.compiler.AutoRepeatableTest.TAG;
import static dev.postil.compiler.AutoRepeatableTest.USE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A container in a module has Kotlin's marker if the module requires Kotlin, however it is built.
 */
class KotlinMarkerTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void withOrWithoutTheModulesDeclaration(boolean kotlin) throws IOException {
    Sources.write(module(kotlin) + TAG + USE, at("m"));

    javac().compileTo(at("all"), List.of(at("m/module-info.java"), at("m/p/Tag.java"))).clean();
    assertThat(isMarked(at("all"))).as("whole").isEqualTo(kotlin);

    javac().compileTo(at("all"), List.of(at("m/p/Tag.java"))).clean();
    assertThat(isMarked(at("all"))).as("one file again").isEqualTo(kotlin);

    for (String file : List.of("Tag.java", "Use.java")) {
      javac()
          .options("-sourcepath", at("m").toString())
          .compileTo(at(file), List.of(at("m/p/" + file)))
          .clean();
      assertThat(isMarked(at(file))).as("the source path and " + file).isEqualTo(kotlin);
    }

    javac(at("all"))
        .options("--patch-module", "m=" + at("patch"))
        .compileTo(at("patched"), Sources.write(TAG, at("patch")))
        .clean();
    assertThat(isMarked(at("patched"))).as("as a patch").isEqualTo(kotlin);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inAFileThatAProcessorGenerates(boolean kotlin) throws IOException {
    GeneratingProcessor other =
        new GeneratingProcessor(
            "p.A", "p.Tag", "package p; @dev.postil.AutoRepeatable @interface Tag {}");

    Compilation compilation =
        javac().beside(other).compile(temp, module(kotlin) + "=== p/A.java\npackage p; class A {}");

    assertThat(isMarked(compilation.clean().classes())).isEqualTo(kotlin);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whateverAModuleCompiledBesideItRequires(boolean kotlin) throws IOException {
    Sources.write(module(kotlin) + TAG, at("src/m"));
    Sources.write(
        """
        === module-info.java
        module user { requires m; %s }
        === q/A.java
        package q; @p.Tag("a") @p.Tag("b") class A {}
        """
            .formatted(kotlin ? "" : "requires kotlin.stdlib;"),
        at("src/user"));

    for (String modules : List.of("m,user", "user")) {
      javac()
          .options("--module-source-path", at("src").toString(), "--module", modules)
          .compileTo(at(modules), List.of())
          .clean();
      assertThat(isMarked(at(modules + "/m"))).as(modules).isEqualTo(kotlin);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "17"})
  void outsideModulesTheClassPathDecides(String release) throws Exception {
    Javac javac = Javac.withPostil().options("--release", release).classPath(Jars.KOTLIN);

    assertThat(isMarked(javac.compile(temp, TAG).clean().classes())).isTrue();
  }

  private static String module(boolean kotlin) {
    return "=== module-info.java\nmodule m { requires dev.postil; exports p; %s }\n"
        .formatted(kotlin ? "requires kotlin.stdlib;" : "");
  }

  private Path at(String path) {
    return temp.resolve(path);
  }

  private static boolean isMarked(Path classes) throws IOException {
    return Files.readString(classes.resolve("p/Tag$Container.class"), ISO_8859_1)
        .contains("kotlin/jvm/internal/RepeatableContainer");
  }

  private static Javac javac(Path... moreModules) {
    List<Path> modules = new ArrayList<>(List.of(Jars.CORE, Jars.ASM, Jars.KOTLIN));
    modules.addAll(List.of(moreModules));
    return Javac.withPostil()
        .classPath(Jars.KOTLIN)
        .options(
            "-implicit:class",
            "-Xlint:-exports,-missing-explicit-ctor",
            "--module-path",
            Jars.join(modules));
  }
}

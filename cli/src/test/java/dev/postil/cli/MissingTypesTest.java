package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The notes on types that a search needs and that are not on the path. */
class MissingTypesTest {
  @ParameterizedTest
  @CsvSource({
    "Web.Guard --meta, lib.Web$AdminOnly",
    "Get --hierarchy, lib.Web$Repository",
    "Mapping --meta, lib.Web$Get",
    "Mapping --meta --own, lib.Web$Get",
    "*.Mapping --meta, lib.Web$Get",
    "Get --meta --within Web.Tx, lib.Web$RestController",
    "Get --without Web.Guard, lib.Web$Guard",
    "*.Tx, old.Legacy$Tx"
  })
  void aTypeThatCannotBeLookedThroughIsNamedWithTheRemedy(String question, String type) {
    String command = "find --explain " + question + " " + Bank.CLASSES;

    assertThat(Run.typed(command).err()).contains(type, "not on the path", "--classpath");
    assertThat(Run.typed(command + " --classpath " + Bank.LIBRARY).err())
        .doesNotContain("not on the path");
  }

  @Test
  void aMissingSuperclassMattersOnlyToWhatCanBeInheritedFromIt(@TempDir Path folder)
      throws IOException {
    Path types = Files.createDirectories(folder.resolve("lib"));
    for (String file : List.of("Web$Tx.class", "Web$Get.class")) {
      Files.copy(Bank.FOLDER.resolve("lib/lib").resolve(file), types.resolve(file));
    }
    String paths = " " + Bank.CLASSES + " --classpath " + folder;

    assertThat(Run.typed("find Web.Tx" + paths).err())
        .isEqualTo(
            "postil: note: lib.Web$Repository is not on the path, so annotations that come through it are not seen; add its jar with --classpath\n");
    assertThat(Run.typed("find Web.Tx --kind method" + paths).err()).isEmpty();
    assertThat(Run.typed("find Get" + paths).err()).isEmpty();
    assertThat(Run.typed("find *.Web.Tx --enclosing --kind method" + paths).err())
        .contains("lib.Web$Repository");
  }

  @Test
  void aLongListIsCutUnlessItIsExplained() {
    assertThat(Run.of("find", "Get", "--meta", Bank.CLASSES).err())
        .containsPattern("\n  and \\d more; --explain lists them\n");
    assertThat(Run.of("find", "Get", "--meta", "--explain", Bank.CLASSES).err())
        .contains("old.Legacy$Tx")
        .doesNotContain(" more");
  }

  @Test
  void aTypeThatAPackageFilterPassesOverIsNotCalledMissing(@TempDir Path folder)
      throws IOException {
    Path classes = folder.resolve("classes");
    Path plain = Files.writeString(folder.resolve("Plain.java"), "package other; class Plain {}");
    JdkTools.run(
        "javac",
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-cp",
        Bank.LIBRARY,
        "-d",
        classes,
        plain,
        JdkTools.source("bank", "Billing"));
    AnnotationIndex.embed(classes);
    Path jar = folder.resolve("app.jar");
    JdkTools.run("jar", "-c", "-f", jar, "-C", classes, ".");

    Run run = Run.of("find", "lib.Web$Get", "--in", "other", jar, Bank.LIBRARY);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).doesNotContain("not on the path");
    assertThat(Run.of("find", "lib.Web$Get", "--in", "other", "--own", jar, Bank.LIBRARY))
        .isEqualTo(new Run(1, "", "postil: found no use of @lib.Web$Get\n"));
  }
}

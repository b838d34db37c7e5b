package dev.postil.project;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the packages to one-way imports. */
class ArchitectureTest {
  private static final JavaClasses POSTIL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.postil");

  @Test
  void noPackagesFormACycle() {
    assertThat(POSTIL.containPackage("dev.postil.compiler.javac")).isTrue();
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            alwaysTrue(), describe("an exported enum or record", ArchitectureTest::isExportedValue))
        .check(POSTIL);
  }

  private static boolean isExportedValue(JavaClass target) {
    JavaClass type = target.getBaseComponentType();
    return (type.isEnum() || type.isRecord())
        && type.getPackageName().matches("dev\\.postil(\\.index)?");
  }

  @Test
  void theCommandAndItsReportsUseOnlyThePublicApiAndWhatTheCheckerHasForThem() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.postil.cli..", "dev.postil.report..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "dev\\.postil\\.(?!cli\\.|report\\.|index\\.([A-Z]|textfile\\.TextEncoding)|check\\.([A-Z]|build|names))[a-z].*")
        .check(POSTIL);
  }

  @Test
  void javacsInternalsStayInOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.postil.compiler.javac")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.tools..")
        .check(POSTIL);
  }
}

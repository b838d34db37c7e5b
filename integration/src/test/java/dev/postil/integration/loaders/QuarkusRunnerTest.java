package dev.postil.integration.loaders;

import dev.postil.integration.Dependencies;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuarkusRunnerTest extends LoaderProbe {
  @Override
  List<String> names() {
    return List.of(
        "shop.App",
        "shop.Entity",
        "shop.Generated",
        "shop.Left",
        "shop.Lib",
        "shop.Module",
        "shop.Patched",
        "shop.Provider",
        "shop.Twice",
        "shop.boot.Log");
  }

  @Test
  void aFastJarHasItsListedJarsWithTheRewrittenClassesFirst() throws IOException {
    List<Path> runner = Dependencies.of("io.quarkus:quarkus-bootstrap-runner:3.33.2").resolve();
    Archive boot =
        new Archive()
            .addJars("lib/boot/", runner)
            .addJar("lib/boot/log.jar", copy("boot", "shop.boot.Log"));
    Archive listed =
        new Archive()
            .addJar(
                "quarkus/transformed-bytecode.jar",
                copy("rewritten", "shop.Entity", "shop.Patched"))
            .addJar("quarkus/generated-bytecode.jar", copy("generated", "shop.Generated"))
            .addJar(
                "app/shop.jar",
                copy("app", "shop.App", "shop.Entity")
                    .add("", probe(List.of()))
                    .builtAs("com.acme", "shop"))
            .addJar(
                "lib/main/z.jar",
                copy("z", "shop.Lib", "shop.Patched", "shop.Twice", "shop.boot.Log"))
            .addJar(
                "lib/main/module.jar",
                copy("module", "shop.Module", "shop.Twice").builtAs("com.acme", "module"))
            .addJar("providers/extra.jar", copy("provider", "shop.Provider"))
            .addJar("lib/main/postil.jar", Archive.postil())
            .add("", boot);
    Archive start =
        new Archive()
            .manifest(
                "Main-Class: io.quarkus.bootstrap.runner.QuarkusEntryPoint",
                "Class-Path: " + String.join("\n  ", boot.names()));
    Path folder = listed.unpack(dir.resolve("quarkus app"));
    Path jar = start.pack(folder.resolve("quarkus-run.jar"));
    copy("left", "shop.Left").pack(folder.resolve("lib/main/left-over.jar"));
    List<String> arguments = new ArrayList<>(List.of("JarList", folder.toString()));
    arguments.addAll(listed.names());
    List<Path> writer =
        Fixtures.compile(dir.resolve("writer"), runner, List.of(), "loaders/quarkus");
    Processes.java(writer, arguments.toArray(String[]::new)).requireSuccess();

    Processes.Result run = Processes.java(option(), "-jar", jar.toString());

    assertExact(
        run,
        "main",
        "shop.App=app",
        "shop.Entity=rewritten",
        "shop.Generated=generated",
        "shop.Lib=z",
        "shop.Module=module",
        "shop.Patched=rewritten",
        "shop.Provider=provider",
        "shop.Twice=z",
        "shop.boot.Log=boot");
    assertAnswer(
        run,
        "main own",
        "shop.App=app",
        "shop.Entity=rewritten",
        "shop.Module=module",
        "shop.Twice=module");
    assertSameFromOutside(run, jar);
    Files.delete(folder.resolve("lib/main/left-over.jar"));
    assertSameFromOutside(run, folder);
    assertSameFromOutside(
        run, new Archive().add("dist/", Archive.of(folder)).pack(dir.resolve("dist.zip")));
  }
}

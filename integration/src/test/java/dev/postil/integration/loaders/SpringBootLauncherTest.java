package dev.postil.integration.loaders;

import dev.postil.integration.Dependencies;
import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SpringBootLauncherTest extends LoaderProbe {
  private static final String[] PACKED = {
    "shop.App=classes", "shop.Lib=lib", "shop.Module=module", "shop.Twice=lib"
  };

  @Override
  List<String> names() {
    return List.of(
        "shop.App",
        "shop.Lib",
        "shop.Linked",
        "shop.Module",
        "shop.Plugin",
        "shop.Twice",
        "shop.extra.Inside");
  }

  static List<String> versions() {
    return List.of(Dependencies.BOOT_2, Dependencies.BOOT_4);
  }

  static Stream<Arguments> forms() {
    return versions().stream()
        .flatMap(version -> Stream.of(Arguments.of(version, "Jar"), Arguments.of(version, "War")));
  }

  private static String launcher(String version, String kind) {
    return "org.springframework.boot.loader."
        + (version.startsWith("2") ? "" : "launch.")
        + kind
        + "Launcher";
  }

  private static String top(String kind) {
    return kind.equals("War") ? "WEB-INF/" : "BOOT-INF/";
  }

  /** The jar has its own module by Maven's coordinates, and the war by its layers. */
  private Archive application(String version, String kind, String main, Archive classes)
      throws IOException {
    String top = top(kind);
    Path loader =
        Dependencies.of("org.springframework.boot:spring-boot-loader:" + version).resolve().get(0);
    Archive module = copy("module", "shop.Module", "shop.Twice");
    Archive application =
        Archive.of(loader)
            .manifest(
                "Main-Class: " + launcher(version, kind),
                "Start-Class: " + main,
                "Spring-Boot-Classpath-Index: " + top + "classpath.idx")
            .builtAs("com.acme", "shop")
            .add(top + "classes/", classes)
            .add(top + "classes/", copy("classes", "shop.App"))
            .addJar(top + "lib/lib.jar", copy("lib", "shop.App", "shop.Lib", "shop.Twice"))
            .addJar(
                top + "lib/module.jar",
                kind.equals("War") ? module : module.builtAs("com.acme", "module"))
            .addJar(top + "lib/postil.jar", Archive.postil())
            .addText(
                top + "classpath.idx",
                "- \"%1$slib/module.jar\"\n- \"%1$slib/lib.jar\"\n".formatted(top));
    if (kind.equals("War")) {
      application.addText(
          top + "layers.idx",
          """
          - "dependencies":
            - "WEB-INF/lib/lib.jar"
          - "application":
            - "WEB-INF/classes/"
            - "WEB-INF/lib/module.jar"
          """);
    }
    return application;
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aPackedApplicationIsSeenFromItsMainThreadAndFromARequest(String version, String kind)
      throws IOException {
    List<Path> libraries = Dependencies.boot(version, "spring-boot-starter-web").resolve();
    Path file =
        application(version, kind, "web.Application", probe(libraries, "web"))
            .addJars(top(kind) + (kind.equals("War") ? "lib-provided/" : "lib/"), libraries)
            .pack(dir.resolve("my shop." + kind.toLowerCase(Locale.ROOT)));
    Processes.Result run =
        Processes.java(option(), "-Djava.io.tmpdir=" + dir, "-jar", file.toString());

    for (String place : List.of("main", "request")) {
      assertExact(run, place, PACKED);
      assertAnswer(
          run, place + " own", "shop.App=classes", "shop.Module=module", "shop.Twice=module");
    }
    assertSameFromOutside(run, file);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void anUnpackedApplicationFollowsItsClassPathIndex(String version, String kind)
      throws IOException {
    Path folder =
        application(version, kind, "probe.Probe", probe(List.of())).unpack(dir.resolve("my shop"));
    Processes.Result run = Processes.java(List.of(folder), option(), launcher(version, kind));

    assertExact(
        run, "main", "shop.App=classes", "shop.Lib=lib", "shop.Module=module", "shop.Twice=module");
    assertAnswer(run, "main own", "shop.App=classes", "shop.Module=module", "shop.Twice=module");
    assertSameFromOutside(run, folder);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void aWarHasItsClassPathAndThenAllItsLibrariesInTheOrderOfTheArchive(String version)
      throws IOException {
    Path war =
        new Archive()
            .add("WEB-INF/classes/", copy("classes", "shop.App"))
            .addJar("WEB-INF/lib-provided/first.jar", copy("provided", "shop.Twice"))
            .addJar("WEB-INF/lib/deeper/plugin.bundle", copy("bundle", "shop.Plugin"))
            .add("", application(version, "War", "probe.Probe", probe(List.of())))
            .manifest(
                "Main-Class: " + launcher(version, "War"),
                "Start-Class: probe.Probe",
                "Class-Path: beside.jar")
            .pack(dir.resolve("shop.war"));
    copy("beside", "shop.Lib").pack(dir.resolve("beside.jar"));
    Processes.Result run = Processes.java(option(), "-jar", war.toString());

    assertExact(
        run,
        "main",
        "shop.App=classes",
        "shop.Lib=beside",
        "shop.Module=module",
        "shop.Plugin=bundle",
        "shop.Twice=provided");
    assertSameFromOutside(run, war);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void theLoaderPathComesFirstWithFoldersJarsAndPartsOfTheJar(String version) throws IOException {
    Path jar =
        application(version, "Properties", "probe.Probe", probe(List.of()))
            .add("plugins/", copy("inside", "shop.extra.Inside"))
            .pack(dir.resolve("shop.jar"));
    Path folder = copy("folder", "shop.App").unpack(dir.resolve("folder"));
    Path plugin =
        copy("plugin", "shop.Plugin", "shop.Twice")
            .manifest("Class-Path: ../linked.jar")
            .pack(dir.resolve("ext/plugin.jar"));
    copy("linked", "shop.Linked").pack(dir.resolve("linked.jar"));
    Path named =
        copy("named", "shop.Lib").manifest("Class-Path: far.jar").pack(dir.resolve("named.jar"));
    copy("far", "shop.Module").pack(dir.resolve("far.jar"));
    String path = "-Dloader.path=%s,%s,%s,plugins".formatted(folder, plugin.getParent(), named);
    Processes.Result run = Processes.java(option(), path, "-jar", jar.toString());

    assertExact(
        run,
        "main",
        "shop.App=folder",
        "shop.Lib=named",
        "shop.Linked=linked",
        "shop.Module=far",
        "shop.Plugin=plugin",
        "shop.Twice=plugin",
        "shop.extra.Inside=inside");
  }
}

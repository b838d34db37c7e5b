package dev.postil.integration.loaders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.integration.Dependencies;
import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Loaders that Postil knows little or nothing of. Each scan is exact, or an error. */
class PluginHostTest extends LoaderProbe {
  private static final Dependencies HOSTS =
      Dependencies.of(
          "org.codehaus.plexus:plexus-classworlds:2.8.0",
          "org.pf4j:pf4j:3.16.1",
          "org.jboss.modules:jboss-modules:2.1.5.Final",
          "org.eclipse.platform:org.eclipse.osgi:3.24.300",
          "org.springframework.boot:spring-boot-devtools:" + Dependencies.BOOT_4);

  @Override
  List<String> names() {
    return List.of("shop.Both", "shop.Host", "shop.Plugin", "shop.api.Api", "shop.impl.Impl");
  }

  private Processes.Result start(String host) throws IOException {
    List<Path> path = new ArrayList<>(HOSTS.resolve());
    path.add(probe(path, "hosts").unpack(dir.resolve("main")));
    path.add(dir.resolve("postil.jar"));
    path.add(copy("host", "shop.Both", "shop.Host").pack(dir.resolve("host.jar")));
    copy("api", "shop.api.Api", "shop.impl.Impl")
        .manifest("Plugin-Id: api", "Plugin-Version: 1.0.0")
        .pack(dir.resolve("plugins/api.jar"));
    copy("plugin", "shop.Both", "shop.Plugin")
        .manifest(
            "Plugin-Id: plugin",
            "Plugin-Version: 1.0.0",
            "Plugin-Dependencies: api",
            "Bundle-SymbolicName: plugin")
        .pack(dir.resolve("plugins/plugin.jar"));
    return Processes.java(path, option(), "Hosts", dir.resolve("plugins").toString(), host)
        .requireSuccess();
  }

  /** The running application would be the host as well, which these loaders do not see. */
  private static void assertIsolated(Processes.Result run, String... expected) {
    for (String answer : List.of("loader", "scanPackages", "addClassLoader")) {
      assertAnswer(run, "main " + answer, expected);
    }
  }

  @Test
  void bootsRestartLoaderHasItsParentsPathsOnceMore() throws IOException {
    assertExact(
        start("devtools"), "main", "shop.Both=plugin", "shop.Host=host", "shop.Plugin=plugin");
  }

  @Test
  void aPf4jPluginHasThePluginsThatItDependsOn() throws IOException {
    assertExact(
        start("pf4j"),
        "main",
        "shop.Both=plugin",
        "shop.Host=host",
        "shop.Plugin=plugin",
        "shop.api.Api=api",
        "shop.impl.Impl=api");
  }

  @Test
  void aMavenRealmHasOnlyThePackagesThatItImports() throws IOException {
    assertIsolated(start("maven"), "shop.Both=plugin", "shop.Plugin=plugin", "shop.api.Api=api");
  }

  @Test
  void aJBossModuleHasItsDependenciesAndNotItsParent() throws IOException {
    assertIsolated(
        start("jboss"),
        "shop.Both=plugin",
        "shop.Plugin=plugin",
        "shop.api.Api=api",
        "shop.impl.Impl=api");
  }

  @Test
  void anOsgiBundleIsRefusedByName() throws IOException {
    assertThat(start("equinox").linesAfter("main refused "))
        .singleElement()
        .asString()
        .contains("bundleresource://", "EquinoxClassLoader", "IndexBuilder.add");
  }
}

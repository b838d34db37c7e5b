package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuilderOptionsTest extends LoaderScratch {
  @Test
  void aStrictScanThrowsAllErrorsAndKeepsNotes() throws IOException {
    IndexBuilder builder =
        AnnotationIndex.builder()
            .strict()
            .asClassPath()
            .add(copy("app", "p.A"))
            .add(file("a.pom", text("<project/>")));
    assertThat(builder.scan().problems()).hasSize(1);

    builder.add(dir.resolve("gone.jar")).add(jar("bad.jar", Map.of("p/B.class", text("damaged"))));

    assertThatIllegalStateException()
        .isThrownBy(builder::scan)
        .withMessageContainingAll("gone.jar", "p/B.class")
        .withMessageNotContaining("a.pom");
  }

  @Test
  void aHostsLoaderSuppliesTypesAndIsNeverReported() throws IOException {
    Map<String, byte[]> hosts = Shop.under("", "lib/");
    hosts.putAll(Copies.of("host", "shop.OfTheHost", "empty.OfTheHost"));
    URLClassLoader listed =
        plain(JDK, jar("host.jar", Copies.withFolders(hosts), "Created-By: a test"));
    ClassLoader unlisted =
        new ClassLoader(JDK) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            return listed.loadClass(name);
          }

          @Override
          protected Enumeration<URL> findResources(String name) throws IOException {
            return listed.findResources(name);
          }
        };
    Path plugin = appJar("plugin.jar");

    for (ClassLoader host : List.of(listed, unlisted)) {
      for (String packages : List.of("", "shop, empty")) {
        AnnotationIndex index =
            AnnotationIndex.builder()
                .add(plugin)
                .addForLookUp(host)
                .inPackages(packages)
                .strict()
                .scan();

        assertThat(Answers.classes(index)).isEqualTo(Answers.classes(scan(plugin)));
        assertThat(index.sources()).containsExactly(plugin.toString());
        assertThat(index.subtypes("lib.Base")).hasToString("[class shop.Cart]");
        assertThat(index.uses("lib.Audited"))
            .singleElement()
            .matches(use -> use.annotation().value("by").equals("all"));
      }
    }
  }
}

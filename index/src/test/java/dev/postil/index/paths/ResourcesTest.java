package dev.postil.index.paths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.postil.index.ClassPathResources;
import dev.postil.index.ResourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResourcesTest extends LoaderScratch {
  private static Map<String, byte[]> files(String content, String... names) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String name : names) {
      files.put(name, text(content));
    }
    return files;
  }

  /** Each copy as {@code NAME=CONTENT}. The copies of a name must be the loader's own. */
  private static List<String> found(ClassLoader loader, String glob) throws IOException {
    List<ResourceFile> files = ClassPathResources.find(loader, glob);
    List<String> found = new ArrayList<>();
    for (ResourceFile file : files) {
      assertThat(
              files.stream()
                  .filter(each -> each.name().equals(file.name()))
                  .map(each -> each.url().toString()))
          .isEqualTo(loader.resources(file.name()).map(URL::toString).toList());
      URLConnection connection = file.url().openConnection();
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        found.add(file.name() + "=" + new String(in.readAllBytes(), UTF_8));
      }
    }
    return found;
  }

  @ParameterizedTest
  @CsvSource({
    "db/*.sql, db/a b.sql|db/a.sql",
    "/db/a.sql, db/a.sql",
    "db/**/a.sql, db/a.sql|db/v1.0/a.sql",
    "db/**.txt, db/v1.0/(x)+.txt",
    "db/v1.0/(x)+*, db/v1.0/(x)+.txt",
    "*.sql, top.sql",
    "*/a.sql, db/a.sql|dbx/a.sql",
    "**/A*.class, db/A.class",
    "db/*, db/A.class|db/a b.sql|db/a.sql",
    "none/**, ''"
  })
  void oneStarStaysInAFolderAndTwoDoNot(String glob, String expected) throws IOException {
    Map<String, byte[]> files =
        files(
            "",
            "top.sql",
            "db/a.sql",
            "db/a b.sql",
            "db/A.class",
            "db/v1.0/a.sql",
            "db/v1.0/(x)+.txt",
            "dbx/a.sql");

    for (Path path :
        List.of(
            jar("flat.jar", files), jar("a.jar", Copies.withFolders(files)), folder("a", files))) {
      assertThat(String.join("|", found(plain(JDK, path), glob)).replace("=", ""))
          .isEqualTo(expected);
    }
  }

  @Test
  void everyCopyComesInTheLoadersOrder() throws IOException {
    jar("lib.jar", files("lib", "db/a", "db/c"));
    ClassLoader parent = plain(JDK, folder("host", files("host", "db/b")));
    Path app = jar("app.jar", files("app", "db/b", "db/a"), "Class-Path: lib.jar");

    assertThat(found(plain(parent, file("empty.jar", new byte[0]), app), "db/*"))
        .containsExactly("db/b=host", "db/a=app", "db/b=app", "db/a=lib", "db/c=lib");
  }

  @Test
  void theLoaderDecidesWhichCopiesThereAre() throws IOException {
    ClassLoader parent = plain(JDK, jar("host.jar", files("host", "db/a", "db/b")));
    ClassLoader isolated =
        new URLClassLoader(urls(jar("app.jar", files("app", "db/a"))), parent) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            return findResources(name);
          }

          @Override
          public URL getResource(String name) {
            return findResource(name);
          }
        };

    assertThat(found(isolated, "db/*")).containsExactly("db/a=app");
  }

  @Test
  void aMultiReleaseJarGivesThisReleasesFiles() throws IOException {
    Map<String, byte[]> files = files("base", "db/a");
    files.putAll(files("11", "META-INF/versions/11/db/a", "META-INF/versions/11/db/b"));
    files.putAll(files("99", "META-INF/versions/99/db/c"));

    assertThat(found(plain(JDK, jar("a.jar", files, "Multi-Release: true")), "db/*"))
        .containsExactly("db/a=11", "db/b=11");
  }

  @Test
  void aLoaderWithoutUrlsIsListedThroughItsResources() throws IOException {
    URLClassLoader files = plain(JDK, jar("a.jar", files("a", "db/a"), "Created-By: a test"));
    ClassLoader loader =
        new ClassLoader(JDK) {
          @Override
          protected Enumeration<URL> findResources(String name) throws IOException {
            return files.findResources(name);
          }
        };

    assertThat(found(loader, "**/a")).containsExactly("db/a=a");
  }

  @Test
  void classesInMemoryDoNotMatter() throws IOException {
    ClassLoader loader =
        new ClassLoader(plain(JDK, jar("a.jar", files("a", "a.txt")))) {
          @Override
          protected Class<?> findClass(String name) {
            return defineClass(name, new byte[0], 0, 0);
          }
        };

    assertThat(found(loader, "*.txt")).containsExactly("a.txt=a");
  }

  @Test
  void aPathThatCannotBeListedIsAnError() throws IOException {
    URL[] urls = {URI.create("jrt:/java.sql/").toURL()};

    assertThatIllegalStateException()
        .isThrownBy(() -> ClassPathResources.find(new URLClassLoader(urls, JDK), "db/*"))
        .withMessageContainingAll("db/*", "jrt:/java.sql/: is no local jar or folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "db/", "classpath*:db/*"})
  void aPatternThatMatchesNoFileIsRefused(String glob) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClassPathResources.find(JDK, glob))
        .withMessageContaining("such as");
  }
}

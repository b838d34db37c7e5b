package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.ClassSelection;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UrlClassLoaderTest extends LoaderScratch {
  /** Takes its own classes first, but leaves resources to the JDK's order. */
  private static class ChildFirst extends URLClassLoader {
    ChildFirst(ClassLoader parent, Path... paths) throws IOException {
      super(urls(paths), parent);
    }

    boolean prefersOwn(String name) {
      return name.startsWith("p.");
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      return prefersOwn(name) && findResource(name.replace('.', '/') + ".class") != null
          ? findClass(name)
          : super.loadClass(name, resolve);
    }

    boolean hasLoaded(String name) {
      return findLoadedClass(name) != null;
    }
  }

  private static class ChildFirstResources extends ChildFirst {
    ChildFirstResources(ClassLoader parent, Path... paths) throws IOException {
      super(parent, paths);
    }

    @Override
    public URL getResource(String name) {
      URL own = findResource(name);
      return own != null ? own : super.getResource(name);
    }
  }

  private static final class Recording extends URLClassLoader {
    final List<String> asked = new ArrayList<>();

    Recording(ClassLoader parent, Path... paths) throws IOException {
      super(urls(paths), parent);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      asked.add(name);
      return super.loadClass(name, resolve);
    }
  }

  private ClassLoader server() throws IOException {
    return plain(JDK, copy("server", "p.A", "p.Both"));
  }

  @Test
  void aPlainLoaderTakesItsParentsCopyAndThenTheFirstOfItsOwn() throws IOException {
    Path folder = folder("classes", Copies.of("classes", "p.B", "p.Both"));

    assertExact(
        plain(server(), folder, dir.resolve("gone.jar"), copy("lib", "p.B", "p.C")),
        "p.A=server",
        "p.B=classes",
        "p.Both=server",
        "p.C=lib");
  }

  @Test
  void aChildFirstLoaderTakesItsOwnCopyWhateverItsResourcesSay() throws IOException {
    Path web = copy("web", "p.B", "p.Both");

    assertExact(new ChildFirst(server(), web), "p.A=server", "p.B=web", "p.Both=web");
    assertExact(new ChildFirstResources(server(), web), "p.A=server", "p.B=web", "p.Both=web");
  }

  @Test
  void classesMayBeParentFirstWhereResourcesAreNot() throws IOException {
    ClassLoader loader =
        new ChildFirstResources(server(), copy("web", "p.A", "p.Both")) {
          @Override
          boolean prefersOwn(String name) {
            return !name.equals("p.Both");
          }
        };
    ClassLoader onlyResources =
        new URLClassLoader(urls(dir.resolve("web.jar")), server()) {
          @Override
          public URL getResource(String name) {
            return findResource(name);
          }
        };

    assertExact(loader, "p.A=web", "p.Both=server");
    assertExact(onlyResources, "p.A=server", "p.Both=server");
  }

  @Test
  void aChildFirstLoaderMayHaveItsParentsJarsInAnotherOrder() throws IOException {
    Path first = copy("first", "p.A", "p.Both");
    Path second = copy("second", "p.Both");

    assertExact(
        new ChildFirst(plain(JDK, first, second), second, first), "p.A=first", "p.Both=second");
  }

  @Test
  void aPluginsLoaderSeesOnlyWhatItsHostShares() throws IOException {
    ClassLoader host = plain(JDK, copy("host", "p.api.Api", "p.impl.Impl", "p.Both"));
    ClassLoader plugin =
        new URLClassLoader(urls(copy("plugin", "p.A", "p.Both")), host) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("p.") || name.startsWith("p.api.")) {
              return super.loadClass(name, resolve);
            }
            Class<?> known = findLoadedClass(name);
            return known != null ? known : findClass(name);
          }
        };

    assertExact(plugin, "p.A=plugin", "p.Both=plugin", "p.api.Api=host");
  }

  @Test
  void aParentThatIsKeptInAFieldIsFoundIfItLoadedTheLoader() throws IOException {
    ClassLoader host = getClass().getClassLoader();
    ClassLoader plugin =
        new URLClassLoader(urls(copy("plugin", "p.A")), null) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return name.equals(Jars.class.getName())
                ? host.loadClass(name)
                : super.loadClass(name, resolve);
          }
        };

    assertThat(
            AnnotationIndex.scanPackages(plugin, "p", Jars.class.getPackageName())
                .selectClasses()
                .load(plugin))
        .extracting(Class::getName)
        .containsExactly("p.A", Jars.class.getName());
    assertThat(AnnotationIndex.builder().addClassLoader(plugin).scan().problems())
        .singleElement()
        .asString()
        .contains("a loader that it does not name");
  }

  @Test
  void oneClassOfAPackageMayBeHidden() throws IOException {
    ClassLoader filter =
        new ClassLoader(plain(JDK, copy("host", "p.impl.Impl", "p.impl.Open"))) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.equals("p.impl.Open")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };

    assertThat(Copies.in(AnnotationIndex.scanPackages(plain(filter), "p"), NAMES))
        .isEqualTo(Copies.loadedBy(filter, NAMES))
        .containsExactly("p.impl.Impl=host");
  }

  @Test
  void aClassPathAttributeCountsOnlyIfTheLoaderFollowsIt() throws IOException {
    copy("lib", "p.B");
    Path app = jar("app.jar", Copies.of("app", "p.A"), "Class-Path: lib.jar p/C.class");
    folder("", Copies.of("loose", "p.C"));

    assertExact(plain(JDK, app), "p.A=app", "p.B=lib");
  }

  @Test
  void aClassOfTheJdkIsNotReplacedButItsPackageMayGainOne() throws IOException {
    List<String> names = List.of("org.w3c.dom.Extra", "org.w3c.dom.Node");
    ClassLoader loader = plain(JDK, copy("xml", names.toArray(String[]::new)));
    AnnotationIndex index = AnnotationIndex.scanPackages(loader, "org.w3c.dom");

    assertThat(Copies.in(index, names))
        .isEqualTo(Copies.loadedBy(loader, names))
        .containsExactly("org.w3c.dom.Extra=xml");
    assertThat(index.selectClasses().load(loader)).contains(org.w3c.dom.Node.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%sclasses", "%slib.jar/", "jar:%sapp.war!/WEB-INF/lib/lib.jar"})
  void aUrlFromWhichTheJdkLoadsNothingIsNoted(String form) throws IOException {
    folder("classes", Copies.of("classes", "p.A"));
    jar("app.war", Map.of("WEB-INF/lib/lib.jar", Files.readAllBytes(copy("lib", "p.A"))));
    URL url = URI.create(form.formatted(dir.toUri())).toURL();
    ClassLoader loader = new URLClassLoader(new URL[] {url}, JDK);

    assertExact(loader);
    assertThat(AnnotationIndex.scanPackages(loader, "p").problems())
        .singleElement()
        .asString()
        .contains("as the loader leaves it", "end in a slash");
  }

  @Test
  void aUrlMayPointAtAFolderInAJar() throws IOException {
    Path app =
        jar("my app.jar", Map.of("plugins/p/A.class", Copies.of("in", "p.A").get("p/A.class")));
    URL url = URI.create("jar:" + app.toUri() + "!/plugins/").toURL();

    assertExact(new URLClassLoader(new URL[] {url}, JDK), "p.A=in");
  }

  @Test
  void aLoaderThatOnlyWatchesIsAskedForNoClass() throws IOException {
    Recording loader = new Recording(server(), copy("web", "p.B", "p.Both"));

    assertThat(AnnotationIndex.scanPackages(loader, "p").selectClasses().elements()).hasSize(3);
    assertThat(AnnotationIndex.builder().addClassLoader(loader).scan().classes()).hasSize(3);
    assertThat(loader.asked).isEmpty();
  }

  @Test
  void aChildFirstLoaderIsAskedOnlyForTheClassesThatItHasTwice() throws IOException {
    ChildFirst loader = new ChildFirstResources(server(), copy("web", "p.B", "p.Both"));
    AnnotationIndex.scanPackages(loader, "p");

    assertThat(NAMES).filteredOn(loader::hasLoaded).containsExactly("p.Both");
  }

  @Test
  void anIndexKeepsNoLoaderAliveAndNoFileOpen() throws Exception {
    URLClassLoader loader =
        new ChildFirst(JDK, copy("web", "p.A", "p.Both"), copy("lib", "p.Both"));
    WeakReference<ClassLoader> reference = new WeakReference<>(loader);
    AnnotationIndex index = AnnotationIndex.scanPackages(loader, "p");
    ClassSelection<?> selection = index.selectClasses().annotatedWith(Deprecated.class);
    assertThat(selection.load(loader)).hasSize(2);
    loader.close();
    loader = null;

    assertThat(openFiles()).isEmpty();
    for (int i = 0; i < 50 && reference.get() != null; i++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
    assertThat(selection.elements()).hasSize(2);
  }
}

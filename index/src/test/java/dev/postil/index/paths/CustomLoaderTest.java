package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loaders that have no list of URLs, or URLs of no file. */
class CustomLoaderTest extends LoaderScratch {
  private static final String UNLISTED = "does not tell where its classes are";

  /** Defines what it finds in some paths, and tells of them through {@code getResources} alone. */
  private static final class ResourcesOnly extends ClassLoader {
    private final URLClassLoader files;
    final List<String> defined = new ArrayList<>();

    ResourcesOnly(ClassLoader parent, Path... paths) throws IOException {
      super(parent);
      files = plain(JDK, paths);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream in = files.getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = in.readAllBytes();
        defined.add(name);
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
      return files.findResources(name);
    }
  }

  /** Hands everything on to a loader that is not its parent. */
  private static class Forwarding extends ClassLoader {
    private final ClassLoader delegate;

    Forwarding(ClassLoader parent, ClassLoader delegate) {
      super(parent);
      this.delegate = delegate;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return delegate.loadClass(name);
    }

    @Override
    public URL getResource(String name) {
      return delegate.getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return delegate.getResources(name);
    }
  }

  private static class InMemory extends ClassLoader {
    InMemory(ClassLoader parent) {
      super("scripts", parent);
    }

    Class<?> define(String name) {
      byte[] bytes = Copies.of("memory", name).values().iterator().next();
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  private ClassLoader host() throws IOException {
    return plain(JDK, copy("host", "p.A", "p.Both"));
  }

  @Test
  void resourcesLeadToFoldersAndToJarsWithFoldersOrAManifest() throws IOException {
    Map<String, byte[]> versions = Copies.of("base", "p.C");
    versions.put("META-INF/versions/11/p/C.class", Copies.of("11", "p.C").get("p/C.class"));
    ResourcesOnly loader =
        new ResourcesOnly(
            host(),
            folder("classes", Copies.of("classes", "p.B", "p.Both")),
            jar(
                "flat.jar",
                Copies.of("flat", "p.api.Api"),
                "Created-By: a tool that writes no folders"),
            jar("versions.jar", Copies.withFolders(versions), "Multi-Release: true"));
    AnnotationIndex.scanPackages(loader, "p");

    assertThat(loader.defined).isEmpty();
    assertExact(loader, "p.A=host", "p.B=classes", "p.Both=host", "p.C=11", "p.api.Api=flat");
  }

  @Test
  void aJarWithNoManifestIsFoundByItsPackageAndAScanOfAllWarnsOfIt() throws IOException {
    ClassLoader loader =
        new ResourcesOnly(
            JDK, copy("lib", "p.A"), jar("bare.jar", Copies.withFolders(Copies.of("bare", "p.B"))));

    assertThat(Copies.in(AnnotationIndex.scanPackages(loader, "p"), NAMES))
        .containsExactly("p.A=lib", "p.B=bare");
    assertThat(AnnotationIndex.builder().addClassLoader(loader).scan().problems())
        .singleElement()
        .asString()
        .contains("a jar whose manifest it does not show is missed");
  }

  @Test
  void aJarWithNeitherFoldersNorAManifestCannotBeListed() throws IOException {
    Path bare = jar("bare.jar", Copies.of("bare", "p.A"));

    assertRefused(new ResourcesOnly(host(), bare), "ResourcesOnly", UNLISTED);
  }

  @Test
  void theTypesThatAClassRefersToAreFoundInAnyJar() throws IOException {
    Path app = jar("app.jar", Copies.withFolders(Shop.under("", "shop/")));
    ClassLoader loader = new ResourcesOnly(JDK, app, jar("lib.jar", Shop.under("", "lib/")));

    assertThat(AnnotationIndex.scanPackages(loader, "shop").uses("lib.Audited"))
        .extracting(use -> use.element().id())
        .containsExactly("shop.Cart");
  }

  @Test
  void aWrapperHasWhatItDelegatesTo() throws IOException {
    ClassLoader host = host();
    List<String> asked = new ArrayList<>();
    ClassLoader logging =
        new ClassLoader(host) {
          @Override
          public Class<?> loadClass(String name) throws ClassNotFoundException {
            asked.add(name);
            return super.loadClass(name);
          }
        };
    ClassLoader explicit =
        new ClassLoader(host) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return getParent().loadClass(name);
          }
        };
    AnnotationIndex.scanPackages(logging, "p");

    assertThat(asked).isEmpty();
    for (ClassLoader wrapper :
        List.of(
            new ClassLoader(host) {},
            logging,
            explicit,
            new Forwarding(host, host),
            new Forwarding(null, host))) {
      assertExact(wrapper, "p.A=host", "p.Both=host");
    }
  }

  @Test
  void aParentThatIsNeverAskedGivesNothing() throws IOException {
    assertExact(
        new Forwarding(host(), plain(JDK, copy("other", "p.B", "p.Both"))),
        "p.B=other",
        "p.Both=other");
  }

  @Test
  void resourcesThatAreNoClassPathGiveNoClasses() throws IOException {
    URLClassLoader files = plain(JDK, copy("files", "p.B"));
    ClassLoader loader =
        new ClassLoader(host()) {
          @Override
          protected Enumeration<URL> findResources(String name) throws IOException {
            return files.findResources(name);
          }
        };

    assertExact(loader, "p.A=host", "p.Both=host");
  }

  @Test
  void classesInMemoryAreAnErrorBeforeAnyIsLoaded() throws IOException {
    ClassLoader finding =
        new InMemory(host()) {
          @Override
          protected Class<?> findClass(String name) {
            return define(name);
          }
        };
    ClassLoader loading =
        new InMemory(host()) {
          @Override
          public Class<?> loadClass(String name) throws ClassNotFoundException {
            return name.equals("p.B") ? define(name) : super.loadClass(name);
          }
        };

    assertRefused(finding, "'scripts'", UNLISTED);
    assertRefused(loading, "'scripts'", UNLISTED);
    assertRefused(plain(finding, copy("child", "p.C")), "'scripts'", UNLISTED);
  }

  @Test
  void aLoaderThatIsHandedItsClassesIsAnErrorOnceItHasAWantedOne() throws IOException {
    InMemory loader = new InMemory(host());
    loader.define("other.Generated");
    assertThat(AnnotationIndex.scanPackages(loader, "p").classes()).hasSize(2);

    loader.define("p.B");
    assertRefused(loader, "'scripts'", UNLISTED);
  }

  @Test
  void aPackageThatWasDefinedBesideTheUrlsIsNamed() throws IOException {
    byte[] bytes = Copies.of("memory", "p.impl.Impl").get("p/impl/Impl.class");
    ClassLoader loader =
        new URLClassLoader(urls(copy("lib", "p.A")), JDK) {
          {
            defineClass("p.impl.Impl", bytes, 0, bytes.length);
          }
        };

    assertRefused(loader, "has defined classes in p.impl that are in none of its paths");
  }

  @Test
  void aDelegateThatIsAskedForClassesAloneCannotBeListed() throws IOException {
    ClassLoader other = plain(JDK, copy("other", "p.B"));
    ClassLoader loader =
        new ClassLoader(host()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            return other.loadClass(name);
          }
        };

    assertRefused(loader, loader.getClass().getName(), UNLISTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vfs:/content/app.war/classes/", "bundleresource://7.fwk1/", "memory:/"})
  void aUrlOfNoFileIsNamedOnceWithItsLoader(String root) throws IOException {
    URL url = unreadable(root);
    ClassLoader byResources =
        new Forwarding(JDK, JDK) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            return Collections.enumeration(List.of(unreadable(root + name)));
          }
        };

    assertRefused(
        new URLClassLoader("remote", new URL[] {url}, host()), root + ": is no local", "'remote'");
    assertRefused(byResources, root + ": is no local", byResources.getClass().getName());
  }

  @SuppressWarnings("deprecation") // Its replacement is newer than Java 17.
  private static URL unreadable(String url) throws IOException {
    return new URL(
        null,
        url,
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL opened) throws IOException {
            throw new IOException("Nothing is there");
          }
        });
  }

  @Test
  void aLoaderThatThrowsIsNamed() throws IOException {
    ClassLoader stopped =
        new Forwarding(null, host()) {
          @Override
          public Enumeration<URL> getResources(String name) {
            throw new IllegalStateException("The application has been stopped");
          }
        };

    assertRefused(stopped, "throws java.lang.IllegalStateException");
  }
}

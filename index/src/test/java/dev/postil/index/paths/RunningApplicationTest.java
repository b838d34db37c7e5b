package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Problem;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RunningApplicationTest extends Scratch {
  private static final String MAIN =
      """
      package app;
      import dev.postil.index.*;
      @Deprecated public class Main {
        public static void main(String[] arguments) {
          AnnotationIndex index = AnnotationIndex.builder().addRunningApplication().inPackages("app", "shop", "lib", "a").scan();
          index.classes().forEach(type -> System.out.println(type.id()));
          index.problems().forEach(System.out::println);
        }
      }""";

  private static Map<String, byte[]> main;

  @BeforeAll
  static void compile() {
    main = Shop.compile(MAIN);
  }

  private List<String> expected() throws IOException {
    return Answers.classes(
        scan(jar("expected/main.jar", main), jar("expected/shop.jar", Shop.classes())));
  }

  @Test
  void theClassPathIsReadAsTheJvmReadsIt() throws Exception {
    folder("work", main);
    jar("work/unused.jar", Map.of("a/A.class", tagged("a/A", "")));
    file("work/old/a/B.class", tagged("a/B", ""));
    appJar("libs/app.jar", "Class-Path: ../lib.jar");
    libJar("lib.jar");
    assertThat(Fork.run(dir.resolve("work"), "-cp", Fork.path("", "gone", "../libs/*"), "app.Main"))
        .containsExactlyInAnyOrderElementsOf(expected());
  }

  @Test
  void theModulePathIsRead() throws Exception {
    String modules = Fork.path(jar("app.jar", main), jar("shop.jar", Shop.classes()));
    assertThat(
            Fork.run(dir, "-p", modules, "--add-modules", "ALL-MODULE-PATH", "-m", "app/app.Main"))
        .containsExactlyInAnyOrderElementsOf(expected());
  }

  @Test
  void theContextLoadersUrlsAreReadInEveryFormThatLaunchersUse() throws IOException {
    String boot =
        file("my app.jar", RawZip.stored(application("BOOT-INF")).bytes()).toUri().getRawPath();
    for (List<String> texts :
        List.of(
            List.of(jar("!odd!/shop.jar", Shop.classes()).toUri().toString()),
            List.of(
                "jar:file:" + boot + "!/BOOT-INF/classes!/",
                "jar:file:" + boot + "!/BOOT-INF/lib/lib.jar!/"),
            List.of(
                "jar:nested:" + boot + "/!BOOT-INF/classes/!/",
                "jar:nested:" + boot + "/!BOOT-INF/lib/lib.jar!/"),
            List.of(
                "war:file:" + boot + "*/BOOT-INF/classes/",
                "war:file:" + boot + "^/BOOT-INF/lib/lib.jar"),
            List.of(
                "jar:file://" + boot + "!/BOOT-INF/classes/",
                "jar:war:file:" + boot + "*/BOOT-INF/lib/lib.jar!/"))) {
      List<URL> urls = new ArrayList<>();
      for (String text : texts) {
        urls.add(unopenable(text));
      }
      assertClean(scanWithContextLoader(new URLClassLoader(urls.toArray(new URL[0]), null)));
    }
  }

  @Test
  void aLoaderThatHidesItsPathsIsNamed() {
    ClassLoader secretive = new ClassLoader(null) {};
    assertThat(scanWithContextLoader(secretive).problems())
        .extracting(Problem::source)
        .containsExactly(secretive.getClass().getName());
  }

  @SuppressWarnings("deprecation") // Its replacement is newer than Java 17.
  private static URL unopenable(String url) throws IOException {
    return new URL(
        null,
        url,
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL opened) {
            throw new AssertionError("opened " + opened);
          }
        });
  }

  /** Leaves out the tests' own class path, which is large. */
  private AnnotationIndex scanWithContextLoader(ClassLoader loader) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    String classPath = System.setProperty("java.class.path", dir.resolve("none").toString());
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return AnnotationIndex.scanRunningApplication();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
      System.setProperty("java.class.path", classPath);
    }
  }
}

package dev.postil.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Looks at what Maven built from {@code src/it/shop}, whose model and Postil are relocated. */
class MavenProjectIT {
  private static final Path BUILT = Path.of("target/it/shop/target");

  private static URLClassLoader shaded;
  private static Class<?> shop;

  @BeforeAll
  static void loadTheShadedJar() throws ClassNotFoundException {
    shaded =
        new URLClassLoader(
            Jars.urls(List.of(BUILT.resolve("shop-1-shaded.jar"))),
            ClassLoader.getPlatformClassLoader());
    shop = shaded.loadClass("com.acme.Shop");
  }

  @AfterAll
  static void closeIt() throws IOException {
    shaded.close();
  }

  @Test
  void repeatsAreFlattened() throws Exception {
    assertThat(shop.getMethod("annotations").invoke(null))
        .isEqualTo(List.of("Tag", "Tag", "Route", "Returns"));
  }

  @Test
  void aLiteralEqualsWhatIsWritten() throws Exception {
    var answersAt = shop.getMethod("answersAt", String.class, int.class);

    assertThat(answersAt.invoke(null, "/orders", 3)).isEqualTo(true);
    assertThat(answersAt.invoke(null, "/orders", 0)).isEqualTo(false);
  }

  @Test
  void jacksonReadsAListOfTheRelocatedClass() throws Exception {
    Object order =
        shaded
            .loadClass("moved.model.Order")
            .getConstructor(String.class, int.class)
            .newInstance("tea", 2);

    Object read =
        shop.getMethod("read", String.class).invoke(null, "[{\"item\": \"tea\", \"count\": 2}]");

    assertThat(read).isEqualTo(List.of(order));
  }

  @Test
  void markersAreKnownAfterPostilIsRelocated() throws Exception {
    assertThat(shaded.getResource("dev/postil/TypeRef.class")).isNull();
    assertThat(shop.getMethod("ownType").invoke(null))
        .isEqualTo("java.util.List<? extends moved.model.Order[]>");
  }

  @Test
  void theJavadocJarHasTheAnnotationItsUserAndTheLiteral() throws IOException {
    try (JarFile javadoc = new JarFile(BUILT.resolve("shop-1-javadoc.jar").toFile())) {
      assertThat(page(javadoc, "Tag")).contains("Groups endpoints.");
      assertThat(page(javadoc, "Shop")).contains("An endpoint that reads its own annotations.");
      assertThat(page(javadoc, "RouteLiteral")).contains("Makes a builder");
    }
  }

  @Test
  void theProjectIsSetUpAsTheManualSays() throws IOException {
    String pom = Files.readString(Path.of("src/it/shop/pom.xml"));
    List<String> quoted =
        Pattern.compile("```xml(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/compiler.md")))
            .results()
            .map(block -> block.group(1))
            .toList();

    assertThat(quoted)
        .isNotEmpty()
        .allSatisfy(block -> assertThat(pom).containsIgnoringWhitespaces(block));
  }

  private static String page(JarFile javadoc, String type) throws IOException {
    String name = "com/acme/" + type + ".html";
    assertThat(javadoc.getEntry(name)).as(name).isNotNull();
    return new String(javadoc.getInputStream(javadoc.getEntry(name)).readAllBytes(), UTF_8);
  }
}

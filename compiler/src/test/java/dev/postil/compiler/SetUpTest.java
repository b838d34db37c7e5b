package dev.postil.compiler;

import static dev.postil.compiler.AutoRepeatableTest.TAG;
import static dev.postil.compiler.AutoRepeatableTest.USE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.TypeRef;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways to give the plugin access to javac, and what happens with none. */
class SetUpTest {
  private static final String TEXT =
      """
      === p/Text.java
      package p;
      import dev.postil.TypeRef;
      @TypeRef(of = "java.util.List<String>") public class Text {
        @TypeRef(of = "String") int second;
      }
      """;
  private static final String REMEDY =
      " needs access to javac's internals; add the compiler argument -XDaccessInternalAPI, or start"
          + " javac's JVM with --add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED"
          + " --add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED"
          + " --add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED"
          + " --add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED";

  @TempDir Path temp;

  @Test
  void withoutAccessTheFirstFeatureThatNeedsItGetsTheOnlyError() throws Exception {
    assertThat(Javac.withPostilButNoFlag().compile(temp, TAG + TEXT).diagnostics())
        .containsExactly("Tag.java:5:1: error: @AutoRepeatable" + REMEDY);
    assertThat(Javac.withPostilButNoFlag().compile(temp, TEXT).diagnostics())
        .containsExactly("Text.java:3:1: error: @TypeRef(of = \"...\")" + REMEDY);
  }

  @Test
  void withoutAccessTheRemedyComesBeforeJavacsComplaintsOfRepeats() throws Exception {
    assertThat(Javac.withPostilButNoFlag().compile(temp, USE + TAG).diagnostics())
        .startsWith("Tag.java:5:1: error: @AutoRepeatable" + REMEDY);
  }

  @Test
  void theListFormIsCheckedWithoutAccess() throws Exception {
    Compilation compilation =
        Javac.withPostilButNoFlag()
            .compile(
                temp, "=== A.java\n@dev.postil.TypeRef({Enum.class, String.class}) class A {}");

    assertThat(compilation.diagnostics())
        .containsExactly(
            "A.java:1:1: error: java.lang.String is not within the bound of E in java.lang.Enum;"
                + " write a type argument that is a subtype of java.lang.Enum<java.lang.String>");
  }

  @Test
  void exportsServeInPlaceOfTheFlag() throws Exception {
    Compilation compilation = command(TAG + USE + TEXT, exports("api", "code", "tree", "util"));

    assertThat(compilation.load("p.Text").getAnnotation(TypeRef.class).value())
        .containsExactly(List.class, String.class);
  }

  @Test
  void containersNeedOnlyThreeExports() throws Exception {
    Compilation compilation = command(TAG + USE, exports("api", "tree", "util"));

    assertThat(compilation.load("p.Tag$Container").isAnnotation()).isTrue();
  }

  @Test
  void withThreeExportsAContainerThatShouldNotBePublicIsWarnedOf() throws Exception {
    String source = "=== A.java\n@dev.postil.AutoRepeatable @interface A {}";

    assertThat(command(source, exports("api", "tree", "util")).diagnostics())
        .first()
        .asString()
        .endsWith(
            "A.java:1: warning: the container of this annotation stays public, so the JDK's instances"
                + " of it cannot return their value; start javac's JVM with"
                + " --add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED too");
  }

  @Test
  void allThreeFeaturesWorkInAModuleFromTheProcessorModulePath() throws Exception {
    String module =
        """
        === module-info.java
        @dev.postil.TypeRef(of = "java.util.List<String>")
        module m { requires static transitive dev.postil; exports p; }
        === p/Route.java
        package p;
        @dev.postil.Instantiable public @interface Route {}
        """;

    Compilation compilation =
        command(
            module + TAG + USE + TEXT,
            List.of(
                "-XDaccessInternalAPI",
                "--module-path=" + Jars.join(List.of(Jars.CORE, Jars.ASM)),
                "--processor-module-path=" + Jars.join(Jars.PROCESSOR)));

    assertThat(compilation.load("p.Tag$Container").isAnnotation()).isTrue();
    assertThat(compilation.load("p.RouteLiteral").getMethod("of").invoke(null))
        .hasToString("@p.Route");
    assertThat(Files.readAllBytes(compilation.classes().resolve("module-info.class")))
        .asString(UTF_8)
        .contains("Ljava/util/List;")
        .doesNotContain("List<String>");
  }

  @Test
  void aGeneratedClassPassesEveryLint() throws Exception {
    Compilation compilation =
        command(
            "=== A.java\n@dev.postil.Instantiable public @interface A { Class<?>[] value() default {}; }",
            List.of(
                "-Xlint:all",
                "-Werror",
                "-cp",
                Jars.CORE.toString(),
                "-processorpath",
                Jars.join(Jars.PROCESSOR)));

    assertThat(compilation.load("ALiteral").getMethod("of").invoke(null)).hasToString("@A({})");
  }

  @Test
  void whatIsGeneratedForADocumentedAnnotationPassesDoclint() throws Exception {
    String source =
        """
        === p/Tag.java
        package p;
        /** A tag. */
        @dev.postil.AutoRepeatable @dev.postil.Instantiable public @interface Tag {
          /** {@return a member whose parameter has another name} */
          String other();
          /** {@return the notes} */
          Deprecated[] notes() default {};
        }
        """;
    List<String> options = new ArrayList<>(exports("api", "tree", "util"));
    options.addAll(List.of("-Xdoclint:all/package", "-Werror"));

    assertThat(command(source, options).load("p.TagLiteral").getInterfaces()[0].getClasses())
        .hasSize(1);
  }

  private static List<String> exports(String... packages) {
    return Stream.concat(
            Stream.of(packages)
                .map("-J--add-exports=jdk.compiler/com.sun.tools.javac.%s=ALL-UNNAMED"::formatted),
            Stream.of("-cp", Jars.CORE.toString(), "-processorpath", Jars.join(Jars.PROCESSOR)))
        .toList();
  }

  private Compilation command(String sources, List<String> options) throws Exception {
    Path classes = temp.resolve("classes");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-d", classes.toString()));
    command.addAll(options);
    Sources.write(sources, temp.resolve("src")).forEach(file -> command.add(file.toString()));

    Process javac = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(javac.getInputStream().readAllBytes(), UTF_8);
    assertThat(javac.waitFor()).as(output).isZero();
    return new Compilation(classes, output.lines().toList());
  }
}

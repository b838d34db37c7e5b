package dev.postil.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kotlin.reflect.full.KAnnotatedElements;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KotlinTest {
  private static final String KOTLIN =
      """
      === Use.kt
      import kotlin.reflect.full.findAnnotations
      import p.Tag

      @Tag("a") @Tag("b") class Repeats
      @Tag.Container(Tag("c"), Tag("d")) class NamesTheContainer

      fun listed() = Repeats::class.annotations.map { (it as Tag).value }
      fun found() = NamesTheContainer::class.findAnnotations<Tag>().map { it.value }

      annotation class Node(val name: String, val children: Array<Node> = [])
      annotation class Keyword(val default: Int)
      """;

  @TempDir static Path temp;
  private static Path java;
  private static Compilation kotlin;

  @BeforeAll
  static void compileJavaThenKotlin() throws Exception {
    java =
        Javac.withPostil()
            .classPath(Jars.KOTLIN)
            .compile(temp, AutoRepeatableTest.TAG)
            .clean()
            .classes();
    kotlin = new Compilation(temp.resolve("kotlin"), List.of());
    List<String> arguments = new ArrayList<>(List.of("-no-stdlib", "-no-reflect", "-cp"));
    arguments.add(Jars.join(List.of(java, Jars.KOTLIN, Jars.of(KAnnotatedElements.class))));
    arguments.addAll(List.of("-d", kotlin.classes().toString()));
    arguments.add(Sources.write(KOTLIN, temp).get(0).toString());

    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ExitCode exit =
        new K2JVMCompiler()
            .exec(new PrintStream(output, true, UTF_8), arguments.toArray(String[]::new));
    assertThat(exit).as(output.toString(UTF_8)).isEqualTo(ExitCode.OK);
  }

  @Test
  void kotlinRepeatsTheAnnotationAndKotlinReflectFlattensIt() throws Exception {
    Class<?> use = kotlin.loaderWith(java).loadClass("UseKt");

    assertThat(use.getMethod("listed").invoke(null)).isEqualTo(List.of("a", "b"));
    assertThat(use.getMethod("found").invoke(null)).isEqualTo(List.of("c", "d"));
  }

  @Test
  void aKotlinAnnotationThatHoldsItselfIsInstantiable() throws Exception {
    String source =
        """
        === A.java
        @dev.postil.Instantiable.For(Node.class) public class A {
          public static Node tree() {
            return NodeLiteral.builder("root").children(NodeLiteral.of("leaf")).build();
          }
        }
        """;

    Compilation compilation = javacAfterKotlin(source).clean();

    assertThat(
            compilation.loaderWith(kotlin.classes()).loadClass("A").getMethod("tree").invoke(null))
        .hasToString("@Node(children={@Node(children={}, name=\"leaf\")}, name=\"root\")");
  }

  @Test
  void aMemberThatJavaCannotNameIsAnError() throws Exception {
    Compilation compilation =
        javacAfterKotlin("=== A.java\n@dev.postil.Instantiable.For(Keyword.class) class A {}");

    assertThat(compilation.diagnostics())
        .containsExactly(
            "A.java:1:1: error: Java cannot implement the member default() of Keyword, whose name is"
                + " not an identifier; make instances with Annotations.of");
  }

  private static Compilation javacAfterKotlin(String source) throws Exception {
    return Javac.withPostilButNoFlag()
        .classPath(kotlin.classes(), Jars.KOTLIN)
        .compile(temp, source);
  }
}

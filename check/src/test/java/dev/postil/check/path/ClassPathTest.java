package dev.postil.check.path;

import static dev.postil.check.testing.Project.member;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.testing.Project;
import dev.postil.index.model.ClassNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathTest {
  private static ClassPath path;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Project project =
        new Project(folder)
            .compile(
                "lib",
                "q; @Kept @Repeatable(Role.All.class) public @interface Role { String[] value() default {}; Class<?>[] of() default {}; boolean strict() default true; @Kept @interface All { Role[] value(); } }",
                "q; @Role(\"library\") public abstract class Base<T> { @Role(\"base\") public abstract void save(T item); }",
                "q; public class Gone {}",
                "q; class Aa {} class Caller { Object name = \"p.Named\"; }")
            .compile(
                "app",
                """
                p; import q.*;
                @Kept @Role("admin") @interface Admin {}
                @Admin class Shop extends Base<String> {
                  @Role("a") @Role("b") int twice;
                  @Role(of = {Gone.class, Shop.class}) public void save(String item) {}
                  void take(@Role int count) {}
                }
                class Branch extends Shop { public void save(String item) {} }
                class Shop$$Proxy { @Role void save() {} }
                class Named {}
                class ByLiteral { Object type = Named.class; }
                class ByArray { Object types = Named[].class; }
                class ByText { String name = "p/Named"; String collides = "q.BB"; }
                """);
    Files.delete(folder.resolve("lib/q/Gone.class"));
    path = project.application().classPath();
  }

  @Test
  void usesAreOwnAndFoundThroughComposingAndRepeatsButNotOnCopies() {
    assertThat(path.uses("q.Role"))
        .map(use -> Names.of(use.element()) + use.strings("value"))
        .containsExactlyInAnyOrder(
            "Shop[admin]", "Shop.twice[a]", "Shop.twice[b]", "Shop.save()[]", "Shop.take()[]");
    assertThat(path.annotatedWith("q.Role"))
        .map(ClassNode::name)
        .containsExactlyInAnyOrder("p.Shop", "q.Base");
  }

  @Test
  void generatedAndLibraryClassesAreNotOwn() {
    assertThat(path.own())
        .map(ClassNode::name)
        .contains("p.Shop")
        .doesNotContain("p.Shop$$Proxy", "q.Base")
        .isSorted();
    assertThat(path.isOwn(path.type("java.lang.String"))).isFalse();
  }

  @Test
  void anOverrideHasTheNearestUseWithItsDefaultsAndMissingClasses() {
    Use use = path.nearest(member(path.type("p.Branch"), "save"), "q.Role").orElseThrow();

    assertThat(use.owner().name()).isEqualTo("p.Shop");
    assertThat(use.strings("of")).containsExactly("q.Gone", "p.Shop");
    assertThat(use.flag("strict")).isTrue();
    assertThat(use.isSet("strict")).isFalse();
  }

  @Test
  void aComposedAnnotationIsOnAnElementButNotWrittenThere() {
    assertThat(path.isOn(path.type("p.Shop"), "q.Role")).isTrue();
    assertThat(path.isWrittenOn(path.type("p.Shop"), List.of("q.Role"))).isFalse();
  }

  @Test
  void concreteClassesLeaveOutTheAbstractAndTheMissing() {
    assertThat(path.concrete(path.type("q.Base")))
        .map(ClassNode::name)
        .containsExactlyInAnyOrder("p.Shop", "p.Branch");
    assertThat(path.concrete(path.type("q.Gone"))).isEmpty();
  }

  @Test
  void aTypeIsNamedByLiteralsAndTextsButNotByCarryingIt() {
    assertThat(path.references().to("p.Named", any -> true))
        .map(ClassNode::name)
        .containsExactly("p.ByLiteral", "p.ByText", "q.Caller");
    assertThat(path.references().any("p.Admin", any -> true)).isFalse();
  }

  @Test
  void anEqualHashCodeIsNoReference() {
    assertThat(path.references().mayName("q.Aa")).map(ClassNode::name).containsExactly("p.ByText");
    assertThat(path.references().any("q.Aa", any -> true)).isFalse();
  }
}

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

class TypesTest {
  private static ClassPath path;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Project project =
        new Project(folder)
            .compile(
                "app",
                """
            p; interface Store<K, V> { void put(V value); default void clear() {} }
            abstract class Base<V> implements Store<Long, V> { int size; private void log() {} public void close() {} public void add(int count) {} }
            public class Shop extends Base<List<String>> {
              Map<String, ? extends List<Shop[]>> stock;
              public void put(List<String> value) {}
              private void log() {}
              public void add(String name) {}
              class Inner { Inner(Set<Long> ids) {} }
              Object local() { return new Object() {}; }
            }
            abstract class Open<T> extends Base<T> {}
            abstract class Nested<T> implements Store<T[], List<T>> {}
            abstract class Leaf extends Nested<Shop> {}
            class Gone {} class Orphan extends Gone {}
            """);
    Files.delete(folder.resolve("app/p/Gone.class"));
    path = project.application().classPath();
  }

  @Test
  void methodsAreThoseOfTheSourceThatNothingOverrides() {
    assertThat(Types.methods(path.type("p.Shop")))
        .map(Names::of)
        .containsExactlyInAnyOrder(
            "Shop.put()",
            "Shop.log()",
            "Shop.add()",
            "Shop.local()",
            "Base.log()",
            "Base.close()",
            "Base.add()",
            "Store.clear()");
  }

  @Test
  void aReferenceResolvesToAnInheritedMember() {
    assertThat(Types.member(path.type("p.Shop"), "size", "I")).map(Names::of).hasValue("Base.size");
    assertThat(Types.member(path.type("p.Shop"), "clear", "()V"))
        .map(Names::of)
        .hasValue("Store.clear()");
    assertThat(Types.member(path.type("p.Shop"), "size", "J")).isEmpty();
  }

  @Test
  void typeArgumentsAreFollowedThroughSupertypes() {
    assertThat(Types.argument(path.type("p.Shop"), "p.Store", 0)).hasValue("java.lang.Long");
    assertThat(Types.argument(path.type("p.Shop"), "p.Store", 1)).hasValue("java.util.List");
    assertThat(Types.argument(path.type("p.Leaf"), "p.Store", 1)).hasValue("java.util.List");
    assertThat(Types.argument(path.type("p.Open"), "p.Store", 1)).isEmpty();
  }

  @Test
  void aGenericTypeGivesItsClassesOutermostFirst() {
    assertThat(Types.classesIn(Types.genericType(member(path.type("p.Shop"), "stock"))))
        .containsExactly("java.util.Map", "java.lang.String", "java.util.List", "p.Shop");
  }

  @Test
  void theOuterInstanceDoesNotShiftAConstructorsTypes() {
    assertThat(member(path.type("p.Shop$Inner"), "<init>").parameters())
        .map(parameter -> Types.classesIn(Types.genericType(parameter)))
        .endsWith(List.of("java.util.Set", "java.lang.Long"));
  }

  @Test
  void memberAndAnonymousClassesKnowTheClassAroundThem() {
    assertThat(Types.around(path.type("p.Shop$Inner"))).hasValue(path.type("p.Shop"));
    assertThat(Types.around(path.type("p.Shop$1"))).hasValue(path.type("p.Shop"));
    assertThat(Types.around(path.type("p.Shop"))).isEmpty();
  }

  @Test
  void aMissingSupertypeIsNamedAndStillCounts() {
    assertThat(Types.missingSupertype(path.type("p.Orphan")))
        .map(ClassNode::name)
        .hasValue("p.Gone");
    assertThat(Types.isA(path.type("p.Orphan"), "p.Gone")).isTrue();
    assertThat(Types.missingSupertype(path.type("p.Shop"))).isEmpty();
  }
}

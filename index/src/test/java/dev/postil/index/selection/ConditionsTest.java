package dev.postil.index.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.ClassSelection;
import dev.postil.index.IndexedElement;
import dev.postil.index.MemberSelection;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Visibility, members, {@code Object} and simple names, with reflection as the oracle. */
class ConditionsTest {
  private static Path classes;
  private static ClassLoader loader;
  private static AnnotationIndex index;

  @BeforeAll
  static void compile(@TempDir Path temp) throws IOException {
    classes =
        Javac.compile(
            temp,
            List.of(),
            List.of("-parameters"),
            "@Deprecated package app.shop;",
            """
        package app.shop;
        import java.lang.annotation.*;
        public class All {
          @Retention(RetentionPolicy.RUNTIME) public @interface Mark {}
          @Retention(RetentionPolicy.RUNTIME) @Mark @interface Composed {}
          public interface Api { @Mark void run(); }
          protected static class ByField { @Mark private int count; public int size; }
          static class ByConstructor { @Mark public ByConstructor() {} ByConstructor(int size) {} }
          static class ByParameter { void take(@Mark int size) {} public static class Open {} }
          static class ByMeta { @Composed void run() {} }
          @Mark static class ByClass {}
          static class Overrides implements Api { public void run() {} }
          static class Inherits extends ByField {}
          static class Hidden { @Mark public void run() {} }
          public static class OnlyBridge extends Hidden {}
          static class With$Sign { static class In$ide {} }
          Object make() { class Local1 {} return new Object() { class InAnonymous {} }; }
        }""",
            "package app.shop; class Top$Level {}");
    loader = Jars.loader(List.of(classes));
    index = AnnotationIndex.scan(List.of(classes));
  }

  private static List<String> names(ClassSelection<?> selection) {
    return selection.elements().stream().map(IndexedElement::simpleName).toList();
  }

  @Test
  void publicOnlyGoesByTheElementsOwnModifier() {
    assertThat(names(index.selectClasses().publicOnly()))
        .containsExactly("All", "Api", "Open", "Mark", "OnlyBridge");
    for (MemberSelection<? extends Member> all :
        List.of(index.selectMethods(), index.selectFields(), index.selectConstructors())) {
      assertThat(all.publicOnly().load(loader))
          .isNotEmpty()
          .isEqualTo(
              all.load(loader).stream()
                  .filter(each -> Modifier.isPublic(each.getModifiers()))
                  .toList());
    }
  }

  @Test
  void aClassCountsByTheMembersThatItDeclares() {
    String mark = "app.shop.All.Mark";
    ClassSelection<?> all = index.selectClasses();

    assertThat(names(all.withMemberAnnotatedWith(mark)))
        .containsExactly("Api", "ByConstructor", "ByField", "Hidden");
    assertThat(
            names(
                all.withMemberAnnotatedWith(
                    mark, Search.standard().withMetaAnnotations().withHierarchy())))
        .containsExactly("Api", "ByConstructor", "ByField", "ByMeta", "Hidden", "Overrides");
    assertThat(names(all.withMemberAnnotatedWith(mark).publicOnly())).containsExactly("Api");
    assertThat(names(all.withMemberAnnotatedWith(mark).withMemberAnnotatedWith(Deprecated.class)))
        .isEmpty();
  }

  @Test
  void membersThatTheScanLeftOutAreNotMissedInSilence() {
    ClassSelection<?> all =
        AnnotationIndex.builder().add(classes).annotatedMembersOnly().scan().selectClasses();

    assertThat(all.withMemberAnnotatedWith("app.shop.All.Mark").elements()).hasSize(4);
    assertThatIllegalStateException()
        .isThrownBy(
            all.withMemberAnnotatedWith(Deprecated.class, Search.standard().withEnclosingElements())
                ::elements);
  }

  @Test
  void everyClassAndInterfaceIsASubtypeOfObject(@TempDir Path temp) throws IOException {
    assertThat(index.selectClasses().subtypesOf(Object.class).elements())
        .isEqualTo(index.classes());
    assertThat(index.subtypes("java.lang.Object")).isEqualTo(index.classes());
    assertThat(index.implementors("java.lang.Object"))
        .isNotEmpty()
        .noneMatch(type -> Modifier.isInterface(type.modifiers()));

    Path withoutSuperclass =
        Files.copy(classes.resolve("app/shop/All$Inherits.class"), temp.resolve("A.class"));
    assertThat(AnnotationIndex.scan(List.of(withoutSuperclass)).subtypes("java.lang.Object"))
        .hasSize(1);
  }

  @Test
  void aSimpleNameIsTheOneInSource() {
    assertThat(names(index.selectClasses()))
        .isEqualTo(index.selectClasses().load(loader).stream().map(Class::getSimpleName).toList());
    assertThat(
            Stream.of(
                "",
                ".All$ByField#count",
                ".All$ByConstructor#<init>(int)",
                ".All$ByConstructor#<init>(int)/0",
                ".All$Api#run():void"))
        .map(id -> index.element("app.shop" + id).orElseThrow().simpleName())
        .containsExactly("shop", "count", "ByConstructor", "size", "run");
  }

  @Test
  void soIsThatOfAKotlinClass() throws IOException {
    List<Path> jar = List.of(Jars.locationOf(kotlin.Unit.class));
    ClassSelection<?> all =
        AnnotationIndex.builder()
            .add(jar.get(0))
            .inPackages("kotlin.sequences")
            .scan()
            .selectClasses();

    assertThat(names(all))
        .contains("")
        .isEqualTo(all.load(Jars.loader(jar)).stream().map(Class::getSimpleName).toList());
  }
}

package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.Finding;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InvisibleLookupRuleTest extends SeparateCompilation {
  @Test
  void exactlyTheLookUpsThatFindNothingAreNamed() throws Exception {
    library(
        "@interface Plain {} @Retention(RetentionPolicy.SOURCE) @interface Source {} @Kept @interface Tag {}");
    application(
        """
        @Plain @Source @Tag class Shop {
          @Plain @Tag int field;
          static boolean get() { return Shop.class.getAnnotation(Plain.class) != null; }
          static boolean declared() { return Shop.class.getDeclaredAnnotation(Source.class) != null; }
          static boolean byType() { return Shop.class.getAnnotationsByType(Plain.class).length > 0; }
          static boolean declaredByType() { return Shop.class.getDeclaredAnnotationsByType(Plain.class).length > 0; }
          static boolean onField() throws Exception { return Shop.class.getDeclaredField("field").isAnnotationPresent(Plain.class); }
          static boolean twice() { return Shop.class.isAnnotationPresent(Plain.class) || Shop.class.isAnnotationPresent(Source.class); }
          static boolean kept() { return Shop.class.isAnnotationPresent(Tag.class); }
          static boolean asReceiver() { return Source.class.getAnnotation(Retention.class) != null; }
          static boolean notReflection() { return new Model().isAnnotationPresent(Plain.class); }
        }
        class Model { boolean isAnnotationPresent(Class<?> type) { return true; } }
        class Processor { Object on(javax.lang.model.element.Element e) { return e.getAnnotation(Source.class); } }
        """);
    List<String> empty = new ArrayList<>();
    for (Method method : load("Shop").getDeclaredMethods()) {
      method.setAccessible(true);
      if (method.invoke(null).equals(false)) {
        empty.add("p.Shop#" + method.getName() + "():boolean");
      }
    }

    assertThat(empty).hasSize(6);
    assertThat(check()).extracting(Finding::element).containsExactlyInAnyOrderElementsOf(empty);
  }

  @Test
  void aLookUpInAStaticInitializerIsNamedWithItsRemedy() {
    library("@interface Plain {}");
    application("class Shop { static Object all = Shop.class.getAnnotationsByType(Plain.class); }");

    assertOnly(
        check(),
        "lookup-of-invisible",
        "p.Shop#<clinit>():void",
        app,
        "@p.Plain has CLASS retention, so reflection never finds it. Give it @Retention(RetentionPolicy.RUNTIME), and recompile the classes that use it. (calls getAnnotationsByType)");
  }

  @Test
  void aContainerThatIsKeptHoldsRepeatsThatAreNot() throws Exception {
    library("@Repeatable(Tags.class) @interface Tag {} @Kept @interface Tags { Tag[] value(); }");
    application(
        "@Tag @Tag class Shop { Object all = Shop.class.getAnnotationsByType(Tag.class); }");

    Class<?> shop = load("Shop");
    assertThat(repeats(shop, shop, "Tag")).hasSize(2);
    assertThat(check()).isEmpty();
  }

  @Test
  void aTypeThatIsNotOnThePathHasNoKnownRetention() throws Exception {
    library("@interface Plain {}");
    application("class Shop { Object one = Shop.class.getAnnotation(Plain.class); }");
    remove("Plain");

    assertThat(check()).isEmpty();
  }
}

package dev.postil.index.search;

import static dev.postil.index.search.Fixture.HIERARCHY;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HierarchyTest {
  private static final String PROGRAM =
      """
      package lib;
      @interface N { int value(); }
      @N(4) interface Top { @N(4) void run(@N(40) int a, @N(41) int b); @N(9) static void make() {} }
      @N(2) interface Left extends Top { @N(2) void run(int a, @N(21) int b); }
      @N(3) interface Right extends Top {}
      @N(1) class Base implements Top {
        @N(1) public int field;
        @N(1) public Base() {}
        @N(1) public void run(int a, int b) {}
        @N(9) public void run(long a, int b) {}
        @N(9) private void secret() {}
        @N(9) public static void shared() {}
        @N(9) void local() {}
        @N(1) protected void guarded() {}
      }
      interface Store<K, V> {
        @N(1) V put(@N(10) K key, V[] values);
        @N(2) <S extends V> void add(S value);
      }
      interface Named<V> extends Store<String, V> {}
      class Holder<T> { public class Part { @N(1) public void take(T value) {} } }
      class Sink<T> { @N(1) public void take(T value) {} }
      class Numbers<T extends Number> extends Sink<T> {}
      class Unaware { @N(2) public void accept(String value) {} }
      interface Taker<T> { @N(1) void accept(T value); }
      class Boxed { public void accept(Long value) {} }
      class Narrow<T> { public String make(T value) { return ""; } }
      interface Maker<T> { @N(1) Object make(T value); }
      class Away extends app.Home { @N(9) void near() {} @N(9) public void widened() {} }
      package app;
      @N(0) class Sub extends Base implements Left, Right {
        public int field;
        @N(0) public void run(@N(5) int a, int b) {}
        public void secret() {}
        public static void shared() {}
        public void local() {}
        public void guarded() {}
        public void make() {}
      }
      class Longs implements Named<Long> {
        @N(0) public Long put(String key, Long[] values) { return null; }
        public Long put(Integer key, Long[] values) { return null; }
        public <S extends Long> void add(S value) {}
      }
      class Piece extends Holder<String>.Part {
        Piece(Holder<String> holder) { holder.super(); }
        public void take(String value) {}
      }
      class Bounded<U extends Comparable<U>> extends Sink<U> {
        public void take(U value) {}
        <W extends Number> Object inMethod() { return new Sink<W>() { public void take(W value) {} }; }
        class Inside extends Sink<U[]> { public void take(U[] value) {} }
      }
      class Erased extends Numbers { public void take(Object value) {} }
      class Overload extends Numbers { public void take(Number value) {} }
      class Joined extends Unaware implements Taker<String> {}
      class Home { @N(1) void near() {} @N(1) void widened() {} }
      class Back extends Away { void near() {} }
      class Wider extends Home { @N(2) public void widened() {} }
      class Visible {
        static class Hidden { @N(1) public void run() {} }
        public static class Shown extends Hidden {}
      }
      class Primitives {
        abstract static class Alone implements Taker<Long> { public void accept(long value) {} }
        static class Beside implements Taker<Long> {
          public void accept(Long value) {}
          public void accept(long value) {}
        }
        static class Below extends Boxed implements Taker<Long> { public void accept(long value) {} }
        static class Covariant extends Narrow<Long> implements Maker<Long> {
          public Object make(long value) { return ""; }
        }
        static class Hidden<T> { @N(1) public void accept(T value) {} }
        public static class Shown extends Hidden<Long> { public void accept(long value) {} }
      }
      class Dated extends Date { public int getYear() { return 0; } }
      package app.other;
      class Widest extends app.Wider { public void widened() {} }
      """;

  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    fixture = Fixture.of(temp, PROGRAM);
  }

  private static List<Object> found(String id) {
    return fixture.values(HIERARCHY, id, "N", "value");
  }

  @Test
  void hitsAccumulateNearestFirstAndADiamondCountsOnce() {
    assertThat(fixture.explain(HIERARCHY, "Sub", "N"))
        .containsExactly(
            "Sub > @N(0)", "Base > @N(1)", "Left > @N(2)", "Right > @N(3)", "Top > @N(4)");
    assertThat(fixture.findAll(STANDARD, "Sub", "N")).containsExactly("@N(0)");
  }

  @Test
  void overriddenMethodsCountAndOverloadsDoNot() {
    assertThat(found("Sub#run(int,int)")).containsExactly(0, 1, 2, 4);
    assertThat(found("Sub#guarded()")).containsExactly(1);
  }

  @Test
  void aParameterInheritsFromItsPosition() {
    assertThat(found("Sub#run(int,int)/0")).containsExactly(5, 40);
    assertThat(fixture.explain(HIERARCHY, "Sub#run(int,int)/1", "N"))
        .containsExactly("Left#run(int,int)/1 > @N(21)", "Top#run(int,int)/1 > @N(41)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"secret()", "shared()", "local()", "make()", "field", "<init>()"})
  void whatIsNotOverriddenPassesNothingDown(String member) {
    assertThat(found("Sub#" + member)).isEmpty();
  }

  @Test
  void aPackagePrivateMethodIsOverriddenFromItsPackageAndThroughAWiderOne() {
    assertThat(found("Back#near()")).containsExactly(1);
    assertThat(found("Widest#widened()")).containsExactly(2, 1);
  }

  @Test
  void genericsAreResolvedThroughEachLevel() {
    assertThat(found("Longs#put(String,Long[])")).containsExactly(0, 1);
    assertThat(found("Longs#put(String,Long[])/0")).containsExactly(10);
    assertThat(found("Longs#add(Long)")).containsExactly(2);
    assertThat(found("Longs#put(Integer,Long[])")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Piece#take(String)",
        "Bounded#take(Comparable)",
        "Bounded$1#take(Number)",
        "Bounded$Inside#take(Comparable[])"
      })
  void variablesOfOwnersAndOfEnclosingMethodsAreResolved(String method) {
    assertThat(found(method)).containsExactly(1);
  }

  @Test
  void aboveARawTypeEverythingIsErased() {
    assertThat(fixture.load("app.Overload").getDeclaredMethods()).noneMatch(Method::isBridge);
    assertThat(found("Overload#take(Number)")).isEmpty();
    assertThat(found("Erased#take(Object)")).containsExactly(1);
  }

  @Test
  void aBridgeIsSearchedAsTheMethodsThatItStandsFor() {
    assertThat(fixture.explain(HIERARCHY, "Longs#put(Object,Object[])", "N"))
        .containsExactly("Longs#put(String,Long[]) > @N(0)", "Store#put(Object,Object[]) > @N(1)");
    assertThat(found("Joined#accept(Object)")).containsExactly(2, 1);
    assertThat(fixture.explain(HIERARCHY, "Visible$Shown#run()", "N"))
        .containsExactly("Visible$Hidden#run() > @N(1)");
  }

  /** All but the first have a bridge, which calls another method. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Alone#accept(long)",
        "Beside#accept(long)",
        "Below#accept(long)",
        "Covariant#make(long)",
        "Shown#accept(long)"
      })
  void inJavaAPrimitiveOverloadOverridesNothing(String method) {
    assertThat(found("Primitives$" + method)).isEmpty();
  }

  @Test
  void theJdksClassesArePartOfTheHierarchy() {
    assertThat(fixture.explain(HIERARCHY, "Dated#getYear()", "java.lang.Deprecated"))
        .containsExactly("Date#getYear() > @Deprecated");
  }
}

package dev.postil.check.code;

import static dev.postil.check.testing.Project.member;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.code.Instruction.Kind;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.testing.Project;
import dev.postil.index.model.ClassNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeTest {
  private static Application app;
  private static Code code;
  private static ClassNode shop;

  /** For Java 8, javac reaches private members through accessors. */
  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    app =
        new Project(folder)
            .compile(
                "app",
                List.of("--release", "8"),
                """
                p; import java.util.function.*;
                interface Saver { void save(); }
                class Shop implements Saver {
                  Shop self; private int stock; static Object made = new Shop();
                  public void save() {}
                  private void secret() {}
                  void direct() { save(); }
                  void alias() { Object me = this; ((Saver) me).save(); }
                  void checked() { Objects.requireNonNull(this).save(); }
                  void lambda() { Runnable later = () -> save(); }
                  void nested(long pad) { Shop me = this; Supplier<Runnable> later = () -> () -> { if (pad > 0) me.save(); }; }
                  void reference() { Runnable later = this::save; }
                  void unbound() { Consumer<Shop> later = Shop::save; }
                  void field() { self.save(); }
                  void fieldReference() { Runnable later = self::save; }
                  void parameter(double pad, Shop other) { other.save(); }
                  void either(boolean mine) { (mine ? this : self).save(); }
                  void loop() { for (Shop each = this; each != null; each = each.self) each.save(); }
                  void replaced() { Shop me = this; me = new Shop(); me.save(); }
                  void tried() { try { direct(); } catch (IllegalStateException | Error e) { alias(); } finally { field(); } }
                  void triedLater() { try { Runnable later = () -> direct(); } catch (RuntimeException e) {} }
                  void literals() { take(Arrays.asList("a", "b"), Shop.class, int[].class); }
                  void take(List<String> names, Class<?>... types) {}
                  void numbers() { count(0L, 1.0, 70000); }
                  void count(long a, double b, int c) {}
                  Supplier<Shop> maker() { return Shop::new; }
                  class Inner { void touch() { secret(); stock = 4; } }
                }
                class Branch extends Shop { public void save() { super.save(); } }
                class Single { private Single() {} static class Holder { static Object one = new Single(); } }
                """)
            .application();
    code = app.code();
    shop = app.classPath().type("p.Shop");
  }

  private static Instruction call(String method, String name) {
    return code.body(member(shop, method)).instructions(Kind.CALL).stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "direct, true, true, false",
    "alias, true, true, false",
    "checked, true, true, false",
    "lambda, true, true, true",
    "nested, true, true, true",
    "reference, true, true, true",
    "unbound, false, false, true",
    "field, false, false, false",
    "fieldReference, false, false, true",
    "parameter, false, false, false",
    "either, false, true, false",
    "loop, false, true, false",
    "replaced, false, false, false"
  })
  void aReceiverIsTracedToThis(String method, boolean is, boolean mayBe, boolean inLambda) {
    Instruction call = call(method, "save");

    assertThat(call.receiver().isThis()).isEqualTo(is);
    assertThat(call.receiver().mayBeThis()).isEqualTo(mayBe);
    assertThat(call.lambda() != null).isEqualTo(inLambda);
    assertThat(code.callers(member(shop, "save"))).contains(call);
  }

  @Test
  void otherReceiversKeepTheirOrigins() {
    assertThat(call("parameter", "save").receiver().origins())
        .containsExactly(new Origin.Parameter(1));
    assertThat(code.body(member(shop, "parameter")).parameterName(1)).hasValue("other");
    assertThat(call("fieldReference", "save").receiver().only(Kind.READ))
        .map(Instruction::name)
        .hasValue("self");
    assertThat(call("replaced", "save").receiver().only(Kind.NEW)).isPresent();
  }

  @Test
  void anAccessorStandsForWhatItDoes() {
    assertThat(code.callers(member(shop, "secret")))
        .map(each -> Names.of(each.element()) + ":" + each.line())
        .containsExactly("Shop.Inner.touch():27");
    assertThat(code.accesses(member(shop, "stock"), Kind.WRITE))
        .singleElement()
        .satisfies(
            write ->
                assertThat(write.arguments().get(0).constants(Integer.class)).containsExactly(4));
  }

  @Test
  void objectsAreMadeByNewByReferencesAndThroughAccessors() {
    assertThat(code.creations(shop))
        .map(each -> Names.of(each.element()))
        .containsExactlyInAnyOrder("Shop", "Shop.replaced()", "Shop.maker()");
    assertThat(code.creations(app.classPath().type("p.Single")))
        .map(each -> Names.of(each.element()))
        .containsExactly("Single.Holder");
  }

  @Test
  void aCallIsDispatchedUnlessItIsExact() {
    ClassNode branch = app.classPath().type("p.Branch");
    Instruction toSuper = code.body(member(branch, "save")).instructions(Kind.CALL).get(0);

    assertThat(code.dispatch(call("alias", "save"), branch)).hasValue(member(branch, "save"));
    assertThat(code.dispatch(toSuper, branch)).hasValue(member(shop, "save"));
    assertThat(code.callers(member(branch, "save")))
        .contains(call("direct", "save"))
        .doesNotContain(toSuper);
  }

  @Test
  void aTryBlockCatchesForItsOwnCallsAndNotForLambdas() {
    assertThat(call("tried", "direct").caught())
        .containsExactly("java.lang.IllegalStateException", "java.lang.Error");
    assertThat(call("tried", "alias").caught()).isEmpty();
    assertThat(call("triedLater", "direct").caught()).isEmpty();
  }

  @Test
  void orderFollowsBranchesHandlersAndLoops() {
    Body tried = code.body(member(shop, "tried"));
    Instruction repeated = call("loop", "save");

    assertThat(tried.mayFollow(call("tried", "direct"), call("tried", "alias"))).isTrue();
    assertThat(tried.mayFollow(call("tried", "alias"), call("tried", "direct"))).isFalse();
    assertThat(repeated.body().mayFollow(repeated, repeated)).isTrue();
  }

  @Test
  void literalsAreFoundInsideListsAndArrays() {
    List<Value> arguments = call("literals", "take").arguments();

    assertThat(arguments.get(0).constants(String.class)).containsExactly("a", "b");
    assertThat(arguments.get(1).classLiterals()).containsExactly("p.Shop", "int[]");
    assertThat(call("numbers", "count").arguments())
        .flatMap(value -> value.constants(Number.class))
        .containsExactly(0L, 1.0, 70000);
  }
}

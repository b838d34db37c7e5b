package dev.postil.report.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A comment at the end of a line names it. */
class SourceFileTest {
  private static final String JAVA =
      """
      package a;
      /** class Shop { @Tx void save() {} } */
      @Tx({"}", "class Shop"}) // class
      @Other(Shop.class)
      public class Shop<T> extends Base { // name
        String text = \"""
            @Tx void save() { \\\"""
            \""";
        char brace = '}';
        Object job = save(1);
        @Tx // field
        Map<String, List<@Tag String>> // type use
            names = Map.of(), more;
        @Tx // constructor
        Shop(String name) {}
        @Tx // other constructor
        Shop(int size, long[] more) {}
        @a.b.Tx(value = @Tag("x")) // first
        @Other
        <V> List<V> save(int count) {
          return save(""); // code of first
        }
        @Tx // second
        void save(
            @Tag Map<String, Integer> one, // one
            @Tag // two
            String two) {
          new Thread() {
            @Tx // anonymous
            public void run() {} // code of anonymous
          };
        }
        void plain() { // plain
        }
        interface Finder {
          @Tx int find(Set<String> names); // by set
          @Tx int find(String name); // by name
          @Tx int find(long id); // by id
          @Tx int find(List<String> names); // by names
          @Tx int find(long... ids); // by ids
          @Tx int find(java.sql.Date day); // by day
          @Tx int find(java.util.Date time); // by time
        }
        class Inner {
          Inner(
              @Tag int size) {} // inner
        }
        record Line(
            @Tag int count,
            @Tag String item) { // component
          @Tx // compact
          Line {}
        }
        enum Size {
          @Tag SMALL(1) {}, // constant with a body
          @Tag LARGE(2); // constant
          @Tx Size(int size) {}
          @Tx Size() {} // of enum
        }
      }
      """;

  private static final String KOTLIN =
      """
      package a
      import b.Tx as Transaction
      /* /* class Shop */ @Tx fun save() */
      @Tx // class
      class Shop
      @Inject // constructor
      constructor(
          @field:Tag val name: String, // property
          @Tag private val finder: (Int) -> Map<String, Int>, // second parameter
      ) : Base() {
          val text = "${mapOf("}" to 1)} { " + \"""@Tx fun save( \\\"""
          val type = Shop::class
          @Tx
          fun other() = save(1)
          fun plain() = 1 // plain
          @Tx // first
          internal suspend fun save(
              @Tag count: Int = 1, // count
          ) = count
          @Tx // extension
          fun <T> List<T>.`sum up`(
              @Tag start: Int) {} // start
          @get:Tag // getter
          var size: Int = 0
          @field:Tag // of field
          @set:[Other(1) Tag] // of setter
          var isOpen = false
              @Tx // accessor
              get() = field
          @Transaction // alias
          fun close() {}
          val items:
              List<@Tag String> = listOf() // type use
          companion object {
              @Tx fun make() {} // companion
              @Tag lateinit var shared: String // static
          }
      }
      class Empty
      @Tx // top level
      fun main() {}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.Shop | a.Tx | | class",
        "a.Shop | | | name",
        "a.Shop#names | a.Tx | | field",
        "a.Shop#more | a.Tx | | field",
        "a.Shop#names | a.Tag | | type use",
        "a.Shop#<init>(java.lang.String) | a.Tx | | constructor",
        "a.Shop#<init>(int,long[]) | a.Tx | | other constructor",
        "a.Shop#save(int):java.util.List | a.b.Tx | code of first | first",
        "a.Shop#save(java.util.Map,java.lang.String):void | a.Tx | anonymous | second",
        "a.Shop#save(java.util.Map,java.lang.String):void/0 | a.Tag | | one",
        "a.Shop#save(java.util.Map,java.lang.String):void/1 | a.Tag | | two",
        "a.Shop$1#run():void | a.Tx | code of anonymous | anonymous",
        "a.Shop#plain():void | a.Tx | | plain",
        "a.Shop$Finder#find(java.lang.String):int | a.Tx | | by name",
        "a.Shop$Finder#find(long):int | a.Tx | | by id",
        "a.Shop$Finder#find(long[]):int | a.Tx | | by ids",
        "a.Shop$Finder#find(java.util.Date):int | a.Tx | | by time",
        "a.Shop$Line#<init>(int,java.lang.String) | a.Tx | | compact",
        "a.Shop$Size#SMALL | a.Tag | | constant with a body",
        "a.Shop$Size#<init>(java.lang.String,int) | a.Tx | | of enum",
        "a.Shop$Inner#<init>(a.Shop,int)/1 | a.Tag | | inner",
        "a.Shop$Line#item | a.Tag | | component",
        "a.Shop$Line#item():java.lang.String | a.Tag | | component",
        "a.Shop$Size#LARGE | a.Tag | | constant"
      })
  void findsTheLineInJava(String element, String annotation, String code, String line) {
    OptionalInt hint = code == null ? OptionalInt.empty() : lineNamed(JAVA, code);

    assertThat(
            new SourceFile(JAVA.replace("\n", "\r\n"), false)
                .lineOf(element, Optional.ofNullable(annotation), hint))
        .isEqualTo(lineNamed(JAVA, line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.Shop | a.Tx | class",
        "a.Shop#<init>(java.lang.String,kotlin.jvm.functions.Function1) | a.Inject | constructor",
        "a.Shop#<init>(java.lang.String,kotlin.jvm.functions.Function1)/1 | a.Tag | second parameter",
        "a.Shop#name | a.Tag | property",
        "a.Shop#plain():int | a.Tx | plain",
        "a.Shop#save$app(int,kotlin.coroutines.Continuation):java.lang.Object | a.Tx | first",
        "a.Shop#save$app(int,kotlin.coroutines.Continuation):java.lang.Object/0 | a.Tag | count",
        "a.Shop#sum up(java.util.List,int):void | a.Tx | extension",
        "a.Shop#sum up(java.util.List,int):void/1 | a.Tag | start",
        "a.Shop#getSize():int | a.Tag | getter",
        "a.Shop#isOpen | a.Tag | of field",
        "a.Shop#setOpen(boolean):void | a.Tag | of setter",
        "a.Shop#isOpen():boolean | a.Tx | accessor",
        "a.Shop#close():void | b.Tx | alias",
        "a.Shop#shared | a.Tag | static",
        "a.Shop#items | a.Tag | type use",
        "a.Shop$Companion#make():void | a.Tx | companion",
        "a.ShopKt#main():void | a.Tx | top level"
      })
  void findsTheLineInKotlin(String element, String annotation, String line) {
    assertThat(
            new SourceFile(KOTLIN, true)
                .lineOf(element, Optional.of(annotation), OptionalInt.empty()))
        .isEqualTo(lineNamed(KOTLIN, line));
  }

  @Test
  void aMemberThatIsNotThereHasNoLine() {
    assertThat(
            new SourceFile(JAVA, false)
                .lineOf("a.Shop#gone():void", Optional.empty(), OptionalInt.of(3)))
        .isEmpty();
  }

  @Test
  void sourceThatIsBeingEditedGivesALineOfTheFileOrNone() {
    Random random = new Random(27);
    for (int i = 0; i < 600; i++) {
      String whole = i % 2 == 0 ? JAVA : KOTLIN;
      int cut = random.nextInt(whole.length());
      String text =
          whole.substring(0, cut)
              + whole.substring(Math.min(whole.length(), cut + random.nextInt(400)));
      SourceFile file = new SourceFile(text, i % 2 == 1);
      for (String element :
          List.of("a.Shop", "a.Shop#name", "a.Shop#<init>(int)/0", "a.Shop$1#save(int):void/0")) {
        assertThat(file.lineOf(element, Optional.of("a.Tag"), OptionalInt.empty()).orElse(1))
            .isBetween(1, (int) whole.lines().count());
      }
    }
  }

  private static OptionalInt lineNamed(String source, String name) {
    List<String> lines = source.lines().map(line -> line.replaceFirst(".*// ", "")).toList();
    assertThat(lines).containsOnlyOnce(name);
    return OptionalInt.of(lines.indexOf(name) + 1);
  }
}

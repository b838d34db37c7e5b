package dev.postil.instance;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Has a member of each kind. A saved stream refers to it, so its members must stay as they are. */
@Retention(RetentionPolicy.RUNTIME)
@interface Everything {
  boolean z() default false;

  byte b() default 0;

  short s() default 0;

  char c() default 'a';

  int i() default 0;

  long j() default 0;

  float f() default 0;

  double d() default 0;

  String text() default "";

  Class<?> type() default Object.class;

  ElementType kind() default ElementType.TYPE;

  Name name() default @Name("");

  byte[] bytes() default {};

  long[] longs() default {};

  double[] doubles() default {};

  String[] texts() default {"default"};

  Class<?>[] types() default {};

  ElementType[] kinds() default {};

  Name[] names() default {};

  @Retention(RetentionPolicy.RUNTIME)
  @interface Name {
    String value();
  }

  /** One use with no member at its default, as the JDK reads it and as a map. */
  @Everything(
      z = true,
      b = -1,
      s = 2,
      c = '\'',
      i = 3,
      j = 4,
      f = Float.NaN,
      d = -0.0,
      text = "\"caf\u00e9\"\n",
      type = Map.Entry[].class,
      kind = ElementType.FIELD,
      name = @Name("n"),
      bytes = {1, 2},
      longs = 5,
      doubles = {0x1.52d02c7e14af6p77, Double.NEGATIVE_INFINITY},
      texts = {},
      types = {int.class, void.class},
      kinds = ElementType.METHOD,
      names = {@Name("x"), @Name("y")})
  final class Sample {
    static final Everything JDK = Sample.class.getAnnotation(Everything.class);

    private Sample() {}

    static Map<String, Object> values() {
      Map<String, Object> values = new HashMap<>();
      values.putAll(Map.of("z", true, "b", -1, "s", 2, "c", '\'', "i", 3, "j", 4));
      values.putAll(Map.of("f", Float.NaN, "d", -0.0, "text", JDK.text(), "name", JDK.name()));
      values.putAll(Map.of("type", Map.Entry[].class, "kind", ElementType.FIELD));
      values.putAll(Map.of("bytes", JDK.bytes(), "longs", 5, "doubles", JDK.doubles()));
      values.putAll(Map.of("texts", JDK.texts(), "types", JDK.types(), "kinds", JDK.kinds()));
      values.put("names", Arrays.asList(JDK.names()));
      return values;
    }
  }
}

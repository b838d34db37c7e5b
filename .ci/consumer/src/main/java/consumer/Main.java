package consumer;

import dev.postil.Annotations;
import dev.postil.AutoRepeatable;
import dev.postil.index.AnnotationIndex;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;

@Main.Tag("a")
@Main.Tag("b")
final class Main {
  @AutoRepeatable
  @Retention(RetentionPolicy.RUNTIME)
  @interface Tag {
    String value();
  }

  public static void main(String[] args) {
    List<Tag> made =
        List.of(Annotations.ofValue(Tag.class, "a"), Annotations.ofValue(Tag.class, "b"));
    List<Tag> scanned =
        AnnotationIndex.scanRunningApplication().uses(Tag.class).stream()
            .map(use -> use.annotation().toAnnotation(Tag.class))
            .toList();
    List<Tag> found = Annotations.findAll(Main.class, Tag.class);
    if (!made.equals(scanned) || !made.equals(found)) {
      throw new AssertionError("made " + made + ", scanned " + scanned + ", found " + found);
    }
    System.out.println(Main.class.getModule().isNamed() ? "module path" : "class path");
  }
}

package dev.postil.index.store;

import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.error.InputLimits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An annotation as its class file has it, with no defaults. Its values are decoded on demand. */
public final class StoredAnnotation {

  /** Takes what an annotation refers to, each by its string number, as it is stepped over. */
  interface References {
    /** The descriptor of an annotation type, an enum or a class value. */
    void onType(ByteReader in, int descriptor);

    /** A text that is the whole value of a member of this annotation type. */
    void onText(ByteReader in, int annotationType, int text);
  }

  private final ByteReader segment;
  private final int start;
  private final int type;
  private final boolean visible;

  /** Moves {@code in} past the annotation. */
  StoredAnnotation(ByteReader in, boolean visible) {
    this(in, in.position, skip(in, 0, null), visible);
  }

  /** For one that was stepped over already. */
  StoredAnnotation(ByteReader segment, int start, int type, boolean visible) {
    this.segment = segment;
    this.start = start;
    this.type = type;
    this.visible = visible;
  }

  /** The binary name of its type. */
  public String type() {
    return segment.typeName(type);
  }

  /** Whether it was compiled with {@code RUNTIME} retention. */
  public boolean isVisible() {
    return visible;
  }

  /**
   * The values that were written: boxes, strings, {@link ClassName}, {@link EnumConstant},
   * annotations of this class, and lists of those.
   */
  public Map<String, Object> values() {
    ByteReader in = segment.at(start);
    in.number();
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = in.count(); i > 0; i--) {
      values.put(in.string(), readValue(in, visible));
    }
    return values;
  }

  /** Reads a value that {@link #skipValue} has already held to the depth limit. */
  static Object readValue(ByteReader in, boolean visible) {
    return switch (in.number()) {
      case 'B' -> (byte) in.number();
      case 'C' -> (char) in.number();
      case 'S' -> (short) in.number();
      case 'Z' -> in.number() != 0;
      case 'I' -> in.number();
      case 'F' -> Float.intBitsToFloat(in.number());
      case 'J' -> in.fixedLong();
      case 'D' -> Double.longBitsToDouble(in.fixedLong());
      case 's' -> in.string();
      case 'c' -> new ClassName(Descriptors.typeName(in.string()));
      case 'e' -> new EnumConstant(Descriptors.typeName(in.string()), in.string());
      case '@' -> new StoredAnnotation(in, visible);
      default -> readArray(in, visible);
    };
  }

  private static List<Object> readArray(ByteReader in, boolean visible) {
    Object[] items = new Object[in.count()];
    for (int i = 0; i < items.length; i++) {
      items[i] = readValue(in, visible);
    }
    return List.of(items);
  }

  /** Steps over an annotation, and returns the number of its type's descriptor. */
  static int skip(ByteReader in, int depth, @Nullable References references) {
    int type = in.number();
    if (references != null) {
      references.onType(in, type);
    }
    for (int i = in.count(); i > 0; i--) {
      in.number();
      skipValue(in, depth, type, references);
    }
    return type;
  }

  /** {@code owner} is the type of the annotation whose member has this value; otherwise 0. */
  static void skipValue(ByteReader in, int depth, int owner, @Nullable References references) {
    if (depth > InputLimits.ANNOTATION_DEPTH) {
      throw ByteReader.damaged();
    }
    int tag = in.number();
    switch (tag) {
      case 'B', 'C', 'S', 'Z', 'I', 'F' -> in.number();
      case 'J', 'D' -> in.skip(8);
      case 's' -> {
        int text = in.number();
        if (references != null && owner != 0) {
          references.onText(in, owner, text);
        }
      }
      case 'c', 'e' -> {
        int type = in.number();
        if (references != null) {
          references.onType(in, type);
        }
        if (tag == 'e') {
          in.number();
        }
      }
      case '@' -> skip(in, depth + 1, references);
      case '[' -> {
        for (int i = in.count(); i > 0; i--) {
          skipValue(in, depth + 1, 0, references);
        }
      }
      default -> throw ByteReader.damaged();
    }
  }
}

package dev.postil.index.store;

import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.error.InputLimits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An annotation as its class file has it, with no defaults. Its values are decoded on demand. */
public final class StoredAnnotation {

  private final ByteReader segment;
  private final int start;
  private final int type;
  private final boolean visible;

  /** Moves {@code in} past the annotation. */
  StoredAnnotation(ByteReader in, boolean visible) {
    this(in, in.position, skip(in, 0), visible);
  }

  /** For one that was stepped over already. */
  StoredAnnotation(ByteReader segment, int start, int type, boolean visible) {
    this.segment = segment;
    this.start = start;
    this.type = type;
    this.visible = visible;
  }

  static List<StoredAnnotation> readAll(ByteReader in, boolean visible) {
    StoredAnnotation[] all = new StoredAnnotation[in.count()];
    for (int i = 0; i < all.length; i++) {
      all[i] = new StoredAnnotation(in, visible);
    }
    return List.of(all);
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
  static int skip(ByteReader in, int depth) {
    int type = in.number();
    for (int i = in.count(); i > 0; i--) {
      in.number();
      skipValue(in, depth);
    }
    return type;
  }

  static void skipValue(ByteReader in, int depth) {
    if (depth > InputLimits.ANNOTATION_DEPTH) {
      throw ByteReader.damaged();
    }
    switch (in.number()) {
      case 'B', 'C', 'S', 'Z', 'I', 'F', 's', 'c' -> in.number();
      case 'J', 'D' -> in.skip(8);
      case 'e' -> {
        in.number();
        in.number();
      }
      case '@' -> skip(in, depth + 1);
      case '[' -> {
        for (int i = in.count(); i > 0; i--) {
          skipValue(in, depth + 1);
        }
      }
      default -> throw ByteReader.damaged();
    }
  }
}

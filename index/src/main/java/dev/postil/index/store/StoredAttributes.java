package dev.postil.index.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The annotations and other attributes of a class or a member. Visible annotations come first. */
public final class StoredAttributes {
  /** One table of parameter annotations. It can be shorter than the descriptor. */
  public record ParameterTable(List<List<StoredAnnotation>> parameters) {}

  /**
   * An annotation on a type (JVMS 4.7.20).
   *
   * @param index which parameter, type parameter, supertype or exception
   * @param path the steps, each as its kind times 256 plus its argument
   */
  public record TypeAnnotation(
      int target, int index, int bound, List<Integer> path, StoredAnnotation annotation) {
    // The targets that name the type of a field, a result or a parameter.
    public static final int FIELD = 0x13;
    public static final int RETURN = 0x14;
    public static final int PARAMETER = 0x16;

    /** The kind of step that leads into an inner class. */
    public static final int INNER = 1;
  }

  /** Where they end in their block. */
  final int end;

  private final ByteReader segment;
  private int mask;
  private final int signature;
  private List<StoredAnnotation> annotations = List.of();
  private List<ParameterTable> parameterTables = List.of();
  private List<TypeAnnotation> onTypes = List.of();
  private int defaultAt;
  private List<String> exceptions = List.of();
  private List<Integer> parameterFlags = List.of();
  private int sourceFile;
  private int code;
  private int parameterNamesAt;

  StoredAttributes(ByteReader in) {
    segment = in;
    mask = in.number();
    signature = has(StoredAttributeFlags.SIGNATURE) ? in.number() : 0;
    if (has(StoredAttributeFlags.ANNOTATIONS)) {
      readAnnotations(in);
    }
    readRest(in);
    end = in.position;
    if (!requireNonNull(in.strings()).showsDebugInfo) {
      mask &= ~StoredAttributeFlags.DEBUG_INFO;
      sourceFile = 0;
      code = 0;
    }
  }

  private void readAnnotations(ByteReader in) {
    annotations =
        has(StoredAttributeFlags.VISIBLE | StoredAttributeFlags.INVISIBLE)
            ? new ArrayList<>(2)
            : List.of();
    parameterTables =
        has(StoredAttributeFlags.PARAMETER_ANNOTATIONS) ? new ArrayList<>(2) : List.of();
    onTypes = has(StoredAttributeFlags.TYPE_ANNOTATIONS) ? new ArrayList<>(2) : List.of();
    for (int part = StoredAttributeFlags.VISIBLE;
        part <= StoredAttributeFlags.INVISIBLE_TYPES;
        part <<= 1) {
      if (!has(part)) {
        continue;
      }
      boolean visible = StoredAttributeFlags.isVisible(part, mask);
      if ((part & StoredAttributeFlags.PARAMETER_ANNOTATIONS) != 0) {
        int count = in.count();
        List<List<StoredAnnotation>> table = new ArrayList<>(count);
        for (int i = count; i > 0; i--) {
          table.add(StoredAnnotation.readAll(in, visible));
        }
        parameterTables.add(new ParameterTable(table));
      } else if ((part & StoredAttributeFlags.TYPE_ANNOTATIONS) != 0) {
        for (int target = in.number(); target != 0; target = in.number()) {
          onTypes.add(readTypeAnnotation(in, target, visible));
        }
      } else {
        for (int left = in.count(); left > 0; left--) {
          annotations.add(new StoredAnnotation(in, visible));
        }
      }
    }
  }

  /** Reads what follows the number that starts a type annotation. */
  static TypeAnnotation readTypeAnnotation(ByteReader in, int start, boolean visible) {
    return new TypeAnnotation(
        start - 1, in.number(), in.number(), numbers(in), new StoredAnnotation(in, visible));
  }

  private void readRest(ByteReader in) {
    if (has(StoredAttributeFlags.DEFAULT)) {
      defaultAt = in.position;
      StoredAnnotation.skipValue(in, 0);
    }
    if (has(StoredAttributeFlags.EXCEPTIONS)) {
      exceptions = in.classNames();
    }
    if (has(StoredAttributeFlags.PARAMETER_FLAGS)) {
      parameterFlags = numbers(in);
    }
    sourceFile = has(StoredAttributeFlags.SOURCE_FILE) ? in.number() : 0;
    code = has(StoredAttributeFlags.CODE) ? in.number() : 0;
    if (has(StoredAttributeFlags.PARAMETER_NAMES)) {
      parameterNamesAt = in.position;
      in.skipNumbers(in.count());
    }
  }

  private static List<Integer> numbers(ByteReader in) {
    int count = in.count();
    if (count == 0) {
      return List.of();
    }
    List<Integer> numbers = new ArrayList<>(count);
    for (int i = count; i > 0; i--) {
      numbers.add(in.number());
    }
    return numbers;
  }

  /** Steps over an attribute that is none of {@link StoredAttributeFlags#ANNOTATIONS}. */
  static void skipOther(ByteReader in, int part) {
    if (part == StoredAttributeFlags.DEFAULT) {
      StoredAnnotation.skipValue(in, 0);
    } else {
      in.skipNumbers((part & StoredAttributeFlags.SINGLE_NUMBERS) != 0 ? 1 : in.count());
    }
  }

  /** Whether any of these {@link StoredAttributeFlags} is there. */
  public boolean has(int parts) {
    return (mask & parts) != 0;
  }

  public @Nullable String signature() {
    return signature == 0 ? null : segment.string(signature);
  }

  public List<StoredAnnotation> annotations() {
    return annotations;
  }

  public List<ParameterTable> parameterTables() {
    return parameterTables;
  }

  public List<TypeAnnotation> typeAnnotations() {
    return onTypes;
  }

  /** The default of an annotation's member, as in {@link StoredAnnotation#values}. */
  public @Nullable Object defaultValue() {
    return has(StoredAttributeFlags.DEFAULT)
        ? StoredAnnotation.readValue(segment.at(defaultAt), true)
        : null;
  }

  /** The {@code throws} clause; kept only beside type annotations. */
  public List<String> exceptions() {
    return exceptions;
  }

  /** The flags in {@code MethodParameters}; kept only beside parameter or type annotations. */
  public List<Integer> parameterFlags() {
    return parameterFlags;
  }

  /** A class's {@code SourceFile} (JVMS 4.7.10), which has no folder. */
  public @Nullable String sourceFile() {
    return sourceFile == 0 ? null : segment.string(sourceFile);
  }

  /** The line of a method's first instruction (JVMS 4.7.12), or 0. */
  public int firstLine() {
    return code >>> 1;
  }

  /** Whether a method has a {@code LocalVariableTable}, which names its parameters too. */
  public boolean hasLocalVariables() {
    return (code & 1) != 0;
  }

  /** The names in {@code MethodParameters} (JVMS 4.7.24). One that it leaves out is empty. */
  public List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    if (has(StoredAttributeFlags.PARAMETER_NAMES)) {
      ByteReader in = segment.at(parameterNamesAt);
      for (int left = in.count(); left > 0; left--) {
        names.add(requireNonNullElse(in.optionalString(), ""));
      }
    }
    return names;
  }
}

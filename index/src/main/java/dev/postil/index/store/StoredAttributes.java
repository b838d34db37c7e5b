package dev.postil.index.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The annotations and other attributes of a class or a member. Visible annotations come first. */
public final class StoredAttributes extends AttributeWalker {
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
  private final int mask;
  private int signature;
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
    mask =
        walk(in)
            & (requireNonNull(in.strings()).showsDebugInfo ? ~0 : ~StoredAttributeFlags.DEBUG_INFO);
    end = in.position;
  }

  @Override
  boolean wants(ByteReader in, int part, int type) {
    return true;
  }

  @Override
  void onParameterTable(int length) {
    List<List<StoredAnnotation>> table = new ArrayList<>(Collections.nCopies(length, List.of()));
    parameterTables = plus(parameterTables, new ParameterTable(table));
  }

  @Override
  void onAnnotation(StoredAnnotation annotation, int parameter) {
    if (parameter < 0) {
      annotations = plus(annotations, annotation);
    } else {
      List<List<StoredAnnotation>> table =
          parameterTables.get(parameterTables.size() - 1).parameters();
      table.set(parameter, plus(table.get(parameter), annotation));
    }
  }

  @Override
  void onTypeAnnotation(TypeAnnotation annotation) {
    onTypes = plus(onTypes, annotation);
  }

  /** Most lists stay empty, so each is allocated with its first item. */
  private static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = list.isEmpty() ? new ArrayList<>(2) : list;
    longer.add(item);
    return longer;
  }

  @Override
  void onOther(ByteReader in, int part, int start) {
    switch (part) {
      case StoredAttributeFlags.SIGNATURE -> signature = in.at(start).number();
      case StoredAttributeFlags.DEFAULT -> defaultAt = start;
      case StoredAttributeFlags.EXCEPTIONS -> exceptions = in.at(start).classNames();
      case StoredAttributeFlags.PARAMETER_FLAGS -> parameterFlags = in.at(start).numbers();
      case StoredAttributeFlags.SOURCE_FILE -> sourceFile = in.at(start).number();
      case StoredAttributeFlags.CODE -> code = in.at(start).number();
      case StoredAttributeFlags.PARAMETER_NAMES -> parameterNamesAt = start;
      default -> throw ByteReader.damaged();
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
    return has(StoredAttributeFlags.SOURCE_FILE) ? segment.string(sourceFile) : null;
  }

  /** The line of a method's first instruction (JVMS 4.7.12), or 0. */
  public int firstLine() {
    return has(StoredAttributeFlags.CODE) ? code >>> 1 : 0;
  }

  /** Whether a method has a {@code LocalVariableTable}, which names its parameters too. */
  public boolean hasLocalVariables() {
    return has(StoredAttributeFlags.CODE) && (code & 1) != 0;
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

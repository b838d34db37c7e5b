package dev.postil.index.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The annotations and other attributes of a class or a member. Visible annotations come first. */
public final class Attributes {
  /** One table of parameter annotations. It can be shorter than the descriptor. */
  public record ParameterTable(List<List<RawAnnotation>> parameters) {}

  /**
   * An annotation on a type (JVMS 4.7.20).
   *
   * @param index which parameter, type parameter, supertype or exception
   * @param path the steps, each as its kind times 256 plus its argument
   */
  public record OnType(
      int target, int index, int bound, List<Integer> path, RawAnnotation annotation) {}

  private final Cursor segment;
  private final int mask;
  private final int signature;
  private List<RawAnnotation> annotations = List.of();
  private List<ParameterTable> parameterTables = List.of();
  private List<OnType> onTypes = List.of();
  private int defaultAt;
  private List<String> exceptions = List.of();
  private List<Integer> parameterFlags = List.of();

  Attributes(Cursor in) {
    segment = in;
    mask = in.number();
    signature = has(Parts.SIGNATURE) ? in.number() : 0;
    if (mask > Parts.SIGNATURE) {
      readAnnotations(in);
      readRest(in);
    }
  }

  private void readAnnotations(Cursor in) {
    annotations = new ArrayList<>(2);
    parameterTables = has(Parts.PARAMETER_ANNOTATIONS) ? new ArrayList<>(2) : List.of();
    onTypes = has(Parts.TYPE_ANNOTATIONS) ? new ArrayList<>(2) : List.of();
    for (int part = Parts.VISIBLE; part <= Parts.INVISIBLE_TYPES; part <<= 1) {
      if (!has(part)) {
        continue;
      }
      boolean visible =
          (part & (Parts.VISIBLE | Parts.VISIBLE_PARAMETERS | Parts.VISIBLE_TYPES)) != 0
              && !has(Parts.BEFORE_JAVA_5);
      if ((part & Parts.PARAMETER_ANNOTATIONS) != 0) {
        List<List<RawAnnotation>> table = new ArrayList<>();
        for (int i = in.count(); i > 0; i--) {
          table.add(RawAnnotation.readAll(in, visible));
        }
        parameterTables.add(new ParameterTable(table));
      } else if ((part & Parts.TYPE_ANNOTATIONS) != 0) {
        for (int target = in.number(); target != 0; target = in.number()) {
          onTypes.add(
              new OnType(
                  target - 1,
                  in.number(),
                  in.number(),
                  numbers(in),
                  new RawAnnotation(in, visible)));
        }
      } else {
        annotations.addAll(RawAnnotation.readAll(in, visible));
      }
    }
  }

  private void readRest(Cursor in) {
    if (has(Parts.DEFAULT)) {
      defaultAt = in.position;
      RawAnnotation.skipValue(in, 0);
    }
    if (has(Parts.EXCEPTIONS)) {
      exceptions = in.classNames();
    }
    if (has(Parts.PARAMETER_FLAGS)) {
      parameterFlags = numbers(in);
    }
  }

  private static List<Integer> numbers(Cursor in) {
    List<Integer> numbers = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      numbers.add(in.number());
    }
    return numbers;
  }

  /** Steps over attributes with no allocation, and tells whether they hold a wanted annotation. */
  static boolean skip(Cursor in, Set<String> wanted) {
    boolean found = false;
    for (int rest = in.number() & ~Parts.BEFORE_JAVA_5; rest != 0; rest &= rest - 1) {
      int part = Integer.lowestOneBit(rest);
      if ((part & Parts.TYPE_ANNOTATIONS) != 0) {
        while (in.number() != 0) {
          in.skipNumbers(2);
          in.skipNumbers(in.count());
          found |= wanted.contains(in.typeName(RawAnnotation.skip(in, 0)));
        }
      } else if ((part & Parts.ANNOTATIONS) != 0) {
        for (int lists = (part & Parts.PARAMETER_ANNOTATIONS) != 0 ? in.count() : 1;
            lists > 0;
            lists--) {
          for (int left = in.count(); left > 0; left--) {
            found |= wanted.contains(in.typeName(RawAnnotation.skip(in, 0)));
          }
        }
      } else if (part == Parts.DEFAULT) {
        RawAnnotation.skipValue(in, 0);
      } else {
        in.skipNumbers(part == Parts.SIGNATURE ? 1 : in.count());
      }
    }
    return found;
  }

  /** Whether any of these {@link Parts} is there. */
  public boolean has(int parts) {
    return (mask & parts) != 0;
  }

  public @Nullable String signature() {
    return signature == 0 ? null : segment.string(signature);
  }

  public List<RawAnnotation> annotations() {
    return annotations;
  }

  public List<ParameterTable> parameterTables() {
    return parameterTables;
  }

  public List<OnType> onTypes() {
    return onTypes;
  }

  /** The default of an annotation's member, as in {@link RawAnnotation#values}. */
  public @Nullable Object defaultValue() {
    return has(Parts.DEFAULT) ? RawAnnotation.readValue(segment.at(defaultAt), true) : null;
  }

  /** The {@code throws} clause; kept only beside type annotations. */
  public List<String> exceptions() {
    return exceptions;
  }

  /** The flags in {@code MethodParameters}; kept only beside parameter or type annotations. */
  public List<Integer> parameterFlags() {
    return parameterFlags;
  }

  /** Whether one of these annotation types stands on a type. */
  public boolean hasOnType(Set<String> annotationTypes) {
    for (OnType onType : onTypes) {
      if (annotationTypes.contains(onType.annotation().type())) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of these annotation types stands on a parameter. */
  public boolean hasOnParameter(Set<String> annotationTypes) {
    for (ParameterTable table : parameterTables) {
      for (List<RawAnnotation> parameter : table.parameters()) {
        for (RawAnnotation annotation : parameter) {
          if (annotationTypes.contains(annotation.type())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Every annotation in here, wherever it stands, but not those nested in others. */
  public List<RawAnnotation> allAnnotations() {
    List<RawAnnotation> all = new ArrayList<>(annotations);
    for (ParameterTable table : parameterTables) {
      table.parameters().forEach(all::addAll);
    }
    onTypes.forEach(onType -> all.add(onType.annotation()));
    return all;
  }
}

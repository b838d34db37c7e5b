package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.StoredClass;
import dev.postil.source.Literals;
import dev.postil.typeref.BadTypeRefException;
import dev.postil.typeref.TypeTree;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Spells annotations as Java source. */
public enum AnnotationText {
  /** As Postil's instances do: all members in name order, and qualified names. */
  FULL,
  /**
   * As people write them: the members that were set, simple names, a type for a {@code TypeRef}.
   */
  SHORT;

  public String of(AnnotationNode annotation) {
    String name = "@" + name(annotation.type().name(), annotation.type().resolver());
    String type = this == SHORT ? typeSpelledBy(annotation) : null;
    if (type != null) {
      return name + "(" + type + ")";
    }
    Map<String, Object> values = annotation.values();
    Set<String> members = this == FULL ? values.keySet() : shownMembers(annotation);
    StringJoiner text = new StringJoiner(", ", name + "(", ")").setEmptyValue(name);
    for (String member : members) {
      String value = value(requireNonNull(values.get(member)), annotation.type().resolver());
      text.add(members.size() == 1 && member.equals("value") ? value : member + "=" + value);
    }
    return text.toString();
  }

  private static Set<String> shownMembers(AnnotationNode annotation) {
    Set<String> members = annotation.setMembers();
    for (Map.Entry<String, Object> each : annotation.values().entrySet()) {
      if (each.getValue() instanceof UnreadableValue) {
        members.add(each.getKey());
      }
    }
    return members;
  }

  /**
   * The type that a {@code TypeRef} spells; null for any other annotation, or if it spells none.
   */
  public @Nullable String typeSpelledBy(AnnotationNode annotation) {
    if (!annotation.type().name().equals(TypeRefReader.TYPE_REF)) {
      return null;
    }
    ClassResolver resolver = annotation.type().resolver();
    try {
      TypeTree<String> type = new TypeRefReader(resolver).read(annotation);
      return type == null ? null : type.spell(each -> name(each, resolver));
    } catch (BadTypeRefException shownAsWritten) {
      return null;
    }
  }

  private String value(Object value, ClassResolver resolver) {
    if (value instanceof AnnotationNode nested) {
      String type = this == SHORT ? typeSpelledBy(nested) : null;
      return type != null ? type : of(nested);
    }
    if (value instanceof ClassName type) {
      return name(type.typeName(), resolver) + ".class";
    }
    if (value instanceof EnumConstant constant) {
      return this == SHORT
          ? constant.name()
          : name(constant.type(), resolver) + "." + constant.name();
    }
    if (value instanceof UnreadableValue broken) {
      return "/* " + broken.cause().exception() + " */";
    }
    if (value instanceof List<?> items) {
      boolean bare = this == SHORT && items.size() == 1;
      StringJoiner text = new StringJoiner(", ", bare ? "" : "{", bare ? "" : "}");
      for (Object item : items) {
        text.add(value(item, resolver));
      }
      return text.toString();
    }
    return this == SHORT && value instanceof String text ? readable(text) : Literals.of(value);
  }

  /** A string literal that keeps the letters of all scripts. */
  private static String readable(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      int category = Character.getType(c);
      boolean plain =
          c > '~'
              ? Character.isLetterOrDigit(c)
                  || category == Character.NON_SPACING_MARK
                  || category >= Character.DASH_PUNCTUATION
              : c >= ' ' && c != '"' && c != '\\';
      if (plain) {
        literal.appendCodePoint(c);
      } else {
        String quoted = Literals.of(Character.toString(c));
        literal.append(quoted, 1, quoted.length() - 1);
      }
    }
    return literal.append('"').toString();
  }

  /** The canonical name of a type, or its binary name if it has none or is missing. */
  String name(String typeName, ClassResolver resolver) {
    if (this == SHORT) {
      return typeName.substring(typeName.lastIndexOf('.') + 1).replace('$', '.');
    }
    StringBuilder name = new StringBuilder(typeName);
    String level = Descriptors.elementType(typeName);
    while (level.indexOf('$') >= 0) {
      StoredClass record = resolver.type(level).record();
      if (record == null || record.enclosingClass() != null) {
        return typeName;
      }
      String outer = record.declaringClass();
      if (outer == null || !level.startsWith(outer + "$")) {
        break;
      }
      name.setCharAt(outer.length(), '.');
      level = outer;
    }
    return name.toString();
  }
}

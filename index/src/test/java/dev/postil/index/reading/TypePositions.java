package dev.postil.index.reading;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What {@link AnnotatedType} has at each position of a declaration, named as the index names them.
 */
final class TypePositions {
  private final Map<String, AnnotatedElement> found = new TreeMap<>();

  private TypePositions() {}

  /** The positions that have annotations. */
  static Map<String, AnnotatedElement> of(AnnotatedElement declaration) {
    TypePositions positions = new TypePositions();
    positions.declaration(declaration);
    return positions.found;
  }

  private void declaration(AnnotatedElement declaration) {
    if (declaration instanceof GenericDeclaration generic) {
      TypeVariable<?>[] variables = generic.getTypeParameters();
      for (int i = 0; i < variables.length; i++) {
        add("type-parameter " + i, variables[i]);
        walkAll("type-parameter " + i + "/bound ", variables[i].getAnnotatedBounds());
      }
    }
    if (declaration instanceof Class<?> type) {
      walk("superclass", type.getAnnotatedSuperclass());
      walkAll("interface ", type.getAnnotatedInterfaces());
    } else if (declaration instanceof Executable method) {
      walk("return", method.getAnnotatedReturnType());
      walk("receiver", method.getAnnotatedReceiverType());
      walkAll("throws ", method.getAnnotatedExceptionTypes());
    } else if (declaration instanceof Field field) {
      walk("field", field.getAnnotatedType());
    } else if (declaration instanceof RecordComponent component) {
      walk("record-component", component.getAnnotatedType());
    } else if (declaration instanceof Parameter parameter) {
      walk("parameter", parameter.getAnnotatedType());
    }
  }

  private void walkAll(String prefix, AnnotatedType[] types) {
    for (int i = 0; i < types.length; i++) {
      walk(prefix + i, types[i]);
    }
  }

  private void walk(String position, @Nullable AnnotatedType type) {
    // The JDK has no type for a variable that is not in scope, which some compilers write.
    if (type == null || type.getType() == null) {
      return;
    }
    add(position, type);
    walk(position + "/owner", type.getAnnotatedOwnerType());
    if (type instanceof AnnotatedParameterizedType generic) {
      walkAll(position + "/argument ", generic.getAnnotatedActualTypeArguments());
    } else if (type instanceof AnnotatedArrayType array) {
      walk(position + "/component", array.getAnnotatedGenericComponentType());
    } else if (type instanceof AnnotatedWildcardType wildcard) {
      AnnotatedType[] lower = wildcard.getAnnotatedLowerBounds();
      walk(
          position + "/bound", lower.length > 0 ? lower[0] : wildcard.getAnnotatedUpperBounds()[0]);
    }
  }

  private void add(String position, AnnotatedElement place) {
    if (place.getAnnotations().length > 0) {
      found.put(position, place);
    }
  }
}

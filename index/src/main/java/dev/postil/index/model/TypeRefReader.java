package dev.postil.index.model;

import dev.postil.TypeRef;
import dev.postil.generics.TypeTree;
import dev.postil.index.ClassName;
import dev.postil.typeref.BadTypeRefException;
import dev.postil.typeref.ClassListCodec;
import dev.postil.typeref.ClassLookup;
import dev.postil.typeref.QualifiedNameResolver;
import dev.postil.typeref.TextFormParser;
import dev.postil.typeref.WildcardOrRawMarker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a {@code TypeRef} with no class loaded. Classes are represented by their type names. */
public final class TypeRefReader implements ClassLookup<String> {
  public static final String TYPE_REF = TypeRef.class.getName();

  private final ClassResolver resolver;
  private boolean metMissingClass;

  public TypeRefReader(ClassResolver resolver) {
    this.resolver = resolver;
  }

  /**
   * Returns the type that a reference denotes; null if a class whose arity matters is missing.
   *
   * @throws BadTypeRefException if it denotes none
   */
  public @Nullable TypeTree<String> read(AnnotationNode reference) {
    Map<String, Object> written = reference.stored().values();
    String text = written.get("of") instanceof String given ? given : "";
    List<String> entries = new ArrayList<>();
    if (written.get("value") instanceof List<?> items) {
      for (Object item : items) {
        if (item instanceof ClassName type) {
          entries.add(type.typeName());
        }
      }
    }
    if (TextFormParser.isTextForm(text, entries)) {
      return QualifiedNameResolver.resolve(TextFormParser.parse(text), this);
    }
    metMissingClass = false;
    try {
      // Assume that a missing class is not generic. If the list then parses, that was right.
      return ClassListCodec.parse(entries, this);
    } catch (BadTypeRefException e) {
      if (metMissingClass) {
        return null;
      }
      throw e;
    }
  }

  @Override
  public String name(String type) {
    return type;
  }

  @Override
  public String sourceName(String type) {
    return AnnotationNodeFormatter.canonicalName(type, resolver);
  }

  @Override
  public int typeParameterCount(String type) {
    metMissingClass |= !resolver.has(type);
    return resolver.type(type).typeParameters().size();
  }

  @Override
  public @Nullable String component(String type) {
    return type.endsWith("[]") ? type.substring(0, type.length() - 2) : null;
  }

  /** An inner class's name is longer than its outer's, which also ends any cycle. */
  @Override
  public @Nullable String outer(String type) {
    ClassNode outer = resolver.type(type).outer();
    return outer != null && outer.name().length() < type.length() ? outer.name() : null;
  }

  @Override
  public @Nullable String find(String name) {
    return resolver.has(name) ? name : null;
  }

  @Override
  public @Nullable String member(String owner, String name) {
    for (ClassNode each : resolver.type(owner).selfAndSupertypes()) {
      if (resolver.has(each.name() + "$" + name)) {
        return each.name() + "$" + name;
      }
    }
    return null;
  }

  @Override
  public String arrayOf(String component) {
    return component + "[]";
  }

  @Override
  public String marker(WildcardOrRawMarker marker) {
    return marker.binaryName();
  }
}

package dev.postil;

import dev.postil.typeref.BadTypeRefException;
import dev.postil.typeref.ClassListCodec;
import dev.postil.typeref.QualifiedNameResolver;
import dev.postil.typeref.ReflectionClassLookup;
import dev.postil.typeref.ReflectionTypeConverter;
import dev.postil.typeref.TextFormParser;
import java.lang.annotation.IncompleteAnnotationException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a {@link TypeRef} and reflection's {@link Type}.
 *
 * <pre>{@code
 * Type body = TypeRefs.resolve(endpoint.body()); // List<String>
 * TypeRef same = TypeRefs.of(body);
 * }</pre>
 */
public final class TypeRefs {
  private TypeRefs() {}

  /**
   * Returns the type that {@code ref} denotes. It equals the JDK's own object for that type, in
   * both directions, and has the same hash code and name.
   *
   * <p>Text that no plugin lowered is looked up in the thread's context class loader, or in
   * Postil's if the thread has none. Bounds are the compiler's to check, and are not checked here.
   *
   * @throws IllegalArgumentException if {@code ref} denotes no type, or its text has a name that is
   *     not the fully qualified name of a class
   * @throws TypeNotPresentException if a class of the list form is missing
   */
  public static Type resolve(TypeRef ref) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return resolveIn(ref, context != null ? context : TypeRef.class.getClassLoader());
  }

  /** As {@link #resolve(TypeRef)}, but looks up text that no plugin lowered in {@code loader}. */
  public static Type resolve(TypeRef ref, ClassLoader loader) {
    return resolveIn(ref, Objects.requireNonNull(loader, "loader"));
  }

  /**
   * Returns the reference, in the list form, that {@linkplain #resolve(TypeRef) resolves} to {@code
   * type}. Any library may have made the type.
   *
   * @throws IllegalArgumentException if {@code type} holds a type variable, is a wildcard, or has
   *     arguments that its class does not take
   */
  public static TypeRef of(Type type) {
    ObfuscationChecks.requireForTypeRefs();
    ReflectionClassLookup classes = new ReflectionClassLookup(null);
    List<Class<?>> list =
        ClassListCodec.write(
            ReflectionTypeConverter.toTree(Objects.requireNonNull(type, "type"), classes), classes);
    ClassListCodec.parse(list, classes); // Refuses a lone wildcard, and a primitive as an argument.
    return Annotations.ofValue(TypeRef.class, list);
  }

  private static Type resolveIn(TypeRef ref, @Nullable ClassLoader loader) {
    ObfuscationChecks.requireForTypeRefs();
    ReflectionClassLookup classes = new ReflectionClassLookup(loader);
    List<Class<?>> list = List.of();
    try {
      list = List.of(ref.value());
      return ReflectionTypeConverter.toType(
          TextFormParser.isTextForm(ref.of(), list)
              ? QualifiedNameResolver.resolve(TextFormParser.parse(ref.of()), classes)
              : ClassListCodec.parse(list, classes));
    } catch (IncompleteAnnotationException noDefault) {
      throw ObfuscationChecks.lostDefault(noDefault);
    } catch (BadTypeRefException bad) {
      throw ObfuscationChecks.withHint(bad, list);
    }
  }
}

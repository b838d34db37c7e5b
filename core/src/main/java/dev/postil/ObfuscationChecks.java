package dev.postil;

import static java.util.stream.Collectors.joining;

import dev.postil.typeref.BadTypeRefException;
import dev.postil.typeref.WildcardOrRawMarker;
import java.lang.annotation.IncompleteAnnotationException;
import java.util.List;

/**
 * Errors for a program that was obfuscated without Postil's keep rules. Postil recognizes some of
 * its classes by name, and would silently give wrong answers once they are renamed. Relocation
 * passes these checks, because it rewrites the names in strings too.
 */
final class ObfuscationChecks {
  private static final String REMEDY =
      "; give the obfuscator the keep rules in META-INF/proguard/postil-core.pro, which is in"
          + " postil-core's jar";

  private ObfuscationChecks() {}

  static void requireForTypeRefs() {
    require(TypeRef.Wildcard.class, WildcardOrRawMarker.WILDCARD.binaryName());
    require(TypeRef.Extends.class, WildcardOrRawMarker.EXTENDS.binaryName());
    require(TypeRef.Super.class, WildcardOrRawMarker.SUPER.binaryName());
    require(TypeRef.Raw.class, WildcardOrRawMarker.RAW.binaryName());
  }

  static void requireForContainers() {
    require(AutoRepeatable.ImplicitContainer.class, "dev.postil.AutoRepeatable$ImplicitContainer");
  }

  static void requireForAliases() {
    require(AliasFor.class, "dev.postil.AliasFor");
  }

  /** For a {@code TypeRef} whose members no longer have their defaults. */
  static IllegalStateException lostDefault(IncompleteAnnotationException cause) {
    return new IllegalStateException("TypeRef has lost its defaults" + REMEDY, cause);
  }

  /**
   * Adds a remedy if a class of the list may have lost its type parameters or its outer class. It
   * then takes fewer arguments, so the list has entries left over and never gives another type.
   */
  static BadTypeRefException withHint(BadTypeRefException bad, List<Class<?>> list) {
    String own =
        list.stream()
            .filter(ObfuscationChecks::isApplicationClass)
            .map(Class::getTypeName)
            .distinct()
            .collect(joining(", "));
    return own.isEmpty() || !bad.isSurplus()
        ? bad
        : new BadTypeRefException(
            bad.getMessage()
                + ". If R8 or ProGuard has processed "
                + own
                + ", keep the Signature and InnerClasses attributes of each generic class and of the classes around it, with"
                + " -keep,allowobfuscation class NAME");
  }

  private static boolean isApplicationClass(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader != null
        && loader != ClassLoader.getPlatformClassLoader()
        && WildcardOrRawMarker.named(type.getName()) == null;
  }

  private static void require(Class<?> type, String name) {
    if (!type.getName().equals(name)) {
      throw new IllegalStateException(name + " has been renamed to " + type.getName() + REMEDY);
    }
  }
}

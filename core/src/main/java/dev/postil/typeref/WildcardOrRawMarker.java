package dev.postil.typeref;

import org.jspecify.annotations.Nullable;

/**
 * The classes nested in {@code TypeRef} that mark wildcards and raw types. They are known by name,
 * so that none need be loaded.
 */
public enum WildcardOrRawMarker {
  // Whole names, which a tool that relocates Postil rewrites along with the classes.
  WILDCARD("dev.postil.TypeRef$Wildcard"),
  EXTENDS("dev.postil.TypeRef$Extends"),
  SUPER("dev.postil.TypeRef$Super"),
  RAW("dev.postil.TypeRef$Raw");

  private final String binaryName;

  WildcardOrRawMarker(String binaryName) {
    this.binaryName = binaryName;
  }

  public String binaryName() {
    return binaryName;
  }

  /** The name as a user writes it, such as {@code TypeRef.Raw}. */
  String sourceName() {
    return binaryName.substring(binaryName.lastIndexOf('.') + 1).replace('$', '.');
  }

  public static @Nullable WildcardOrRawMarker named(String binaryName) {
    for (WildcardOrRawMarker marker : values()) {
      if (marker.binaryName.equals(binaryName)) {
        return marker;
      }
    }
    return null;
  }
}

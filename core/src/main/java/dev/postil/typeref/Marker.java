package dev.postil.typeref;

import org.jspecify.annotations.Nullable;

/** The classes nested in {@code TypeRef}, known by name so that none need be loaded. */
public enum Marker {
  // Whole names, which a tool that relocates Postil rewrites along with the classes.
  WILDCARD("dev.postil.TypeRef$Wildcard"),
  EXTENDS("dev.postil.TypeRef$Extends"),
  SUPER("dev.postil.TypeRef$Super"),
  RAW("dev.postil.TypeRef$Raw");

  private final String binaryName;

  Marker(String binaryName) {
    this.binaryName = binaryName;
  }

  public String binaryName() {
    return binaryName;
  }

  /** The name as a user writes it, such as {@code TypeRef.Raw}. */
  String sourceName() {
    return binaryName.substring(binaryName.lastIndexOf('.') + 1).replace('$', '.');
  }

  static @Nullable Marker named(String binaryName) {
    for (Marker marker : values()) {
      if (marker.binaryName.equals(binaryName)) {
        return marker;
      }
    }
    return null;
  }
}

package dev.postil.index;

/**
 * An enum value.
 *
 * @param type the binary name of the enum
 * @param name the constant's name
 */
public record EnumConstant(String type, String name) {
  /** Returns the constant's name. */
  @Override
  public String toString() {
    return name;
  }
}

package dev.postil.access;

/** The remedy for a package that is closed to Postil. */
public final class AddOpensHint {
  private AddOpensHint() {}

  /** Returns the JVM option that opens the package of a class in a named module to Postil. */
  public static String optionFor(Class<?> closed) {
    Module postil = AddOpensHint.class.getModule();
    return "--add-opens %s/%s=%s"
        .formatted(
            closed.getModule().getName(),
            closed.getPackageName(),
            postil.isNamed() ? postil.getName() : "ALL-UNNAMED");
  }
}

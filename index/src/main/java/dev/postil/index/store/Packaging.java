package dev.postil.index.store;

/** The kind of application archive that a class path entry lies in. */
public enum Packaging {
  /** A Spring Boot jar, to whose class path nothing is added. */
  BOOT_JAR,
  /** A war, whose server supplies more libraries. */
  WAR,
  NONE;

  /**
   * Tells the packaging from the folder that a source lies in, since an index stores no more of an
   * entry's place. A build's folder that is yet to be packed starts with {@code WEB-INF!} or {@code
   * BOOT-INF!}.
   */
  public static Packaging of(String source) {
    return isIn("WEB-INF", source) ? WAR : isIn("BOOT-INF", source) ? BOOT_JAR : NONE;
  }

  private static boolean isIn(String folder, String source) {
    if (!source.contains(folder)) {
      return false;
    }
    String path = "/" + source.replace('\\', '/').replace('!', '/') + "/";
    return source.startsWith(folder + "!")
        || path.contains("/" + folder + "/classes/")
        || path.contains("/" + folder + "/lib");
  }
}

package dev.postil.index.store;

/** The kind of application archive that a class path entry lies in. */
public enum Packaging {
  /** A Spring Boot jar, to whose class path nothing is added. */
  BOOT_JAR,
  /** A war, whose server supplies more libraries. */
  WAR,
  NONE;

  /** An index stores no more of an entry's place than its source, so that must tell. */
  public static Packaging of(String source) {
    return source.contains("WEB-INF") ? WAR : source.contains("BOOT-INF") ? BOOT_JAR : NONE;
  }
}

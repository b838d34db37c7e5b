package dev.postil.index.descriptor;

/** A quick test that spares most names the listing of the JDK's packages. */
public final class JdkPackages {
  private static final String[] PREFIXES = {
    "java.",
    "javax.",
    "jdk.",
    "sun.",
    "com.sun.",
    "org.w3c.",
    "org.xml.",
    "org.ietf.",
    "org.jcp.",
    "netscape."
  };

  private JdkPackages() {}

  /** Whether a class of this binary name could be the JDK's. */
  public static boolean mayInclude(String name) {
    for (String prefix : PREFIXES) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** The same for an internal name that is not decoded. */
  public static boolean mayInclude(byte[] bytes, int start, int end) {
    for (String prefix : PREFIXES) {
      int at = prefix.length() <= end - start ? prefix.length() - 1 : -2;
      while (at >= 0 && (bytes[start + at] == '/' ? '.' : bytes[start + at]) == prefix.charAt(at)) {
        at--;
      }
      if (at == -1) {
        return true;
      }
    }
    return false;
  }

  /** Whether a class whose name starts with this could be the JDK's. */
  public static boolean mayLieUnder(String start) {
    for (String prefix : PREFIXES) {
      if (prefix.startsWith(start)) {
        return true;
      }
    }
    return mayInclude(start);
  }
}

package dev.postil.index.classpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URLDecoder;
import org.jspecify.annotations.Nullable;

/** Reads URLs as text. {@link java.net.URL} would consult the network even to compare two. */
public final class FileUrls {
  private FileUrls() {}

  /** The path of a relative or {@code file:} URL; null if it names another scheme or a host. */
  public static @Nullable String pathOf(String url) {
    String path = url.regionMatches(true, 0, "file:", 0, 5) ? url.substring(5) : url;
    if (path.length() == url.length() && url.matches("[A-Za-z][A-Za-z0-9+.-]+:.*")) {
      return null;
    }
    if (path.startsWith("//localhost/") || path.startsWith("///")) {
      path = path.substring(path.indexOf('/', 2));
    }
    try {
      path = URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      // People write file names here, and a percent sign is legal in one.
    }
    // To Windows, two slashes of either kind start the name of a host.
    if (path.replace('\\', '/').startsWith("//")) {
      return null;
    }
    return File.separatorChar == '\\' && path.matches("/[A-Za-z]:.*") ? path.substring(1) : path;
  }

  /** Whether a class loader could know this source by this URL. */
  public static boolean names(String url, String source) {
    String named = sourceOf(url);
    if (named == null || source.isEmpty()) {
      return url.equals(source);
    }
    return url.startsWith("jar:") == source.contains("!/")
        && absolute(named).equals(absolute(source));
  }

  private static URI absolute(String source) {
    return new File(source).toURI().normalize();
  }

  /**
   * As {@link #pathOf}, also through {@code jar:} and Spring Boot's URLs, with {@code !/} before an
   * entry.
   */
  public static @Nullable String sourceOf(String url) {
    String inner = url.replaceFirst("^jar:", "").replaceFirst("^nested:", "file:");
    String path = pathOf(inner);
    if (path == null) {
      return null;
    }
    // The final "!/" goes first: in "classes/!/" it would pass for Spring Boot's "/!".
    String source = path.replaceFirst("/?!/$|(?<=.)/$", "");
    boolean nested = url.startsWith("jar:nested:") || url.startsWith("nested:");
    return nested ? source.replaceFirst("(.*)/!", "$1!/") : source;
  }
}

package dev.postil.index.classpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads URLs as text. {@link java.net.URL} would consult the network even to compare two. */
public final class FileUrls {
  private static final String VERSIONS = "META-INF/versions/";

  private FileUrls() {}

  /** The path of a relative or {@code file:} URL; null if it names another scheme or a host. */
  public static @Nullable String pathOf(String url) {
    String path = url.regionMatches(true, 0, "file:", 0, 5) ? url.substring(5) : url;
    if (path.length() == url.length() && hasScheme(url)) {
      return null;
    }
    if (path.startsWith("//localhost/") || path.startsWith("///")) {
      path = path.substring(path.indexOf('/', 2));
    }
    try {
      path = path.indexOf('%') < 0 ? path : URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      // People write file names here, and a percent sign is legal in one.
    }
    // To Windows, two slashes of either kind start the name of a host.
    if (path.replace('\\', '/').startsWith("//")) {
      return null;
    }
    return File.separatorChar == '\\' && path.startsWith("/") && path.startsWith(":", 2)
        ? path.substring(1)
        : path;
  }

  /** One letter and a colon is a drive. */
  private static boolean hasScheme(String url) {
    int colon = url.indexOf(':');
    for (int i = 0; i < colon; i++) {
      char c = url.charAt(i);
      if (c > 'z' || !(Character.isLetter(c) || (i > 0 && "0123456789+.-".indexOf(c) >= 0))) {
        return false;
      }
    }
    return colon > 1;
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
   * As {@link #pathOf}, also through {@code jar:}, Spring Boot's {@code nested:} and Tomcat's
   * {@code war:}. The result has {@code !/} after each archive that the rest lies in.
   */
  public static @Nullable String sourceOf(String url) {
    return sourceOf(url, "");
  }

  /** The source in which a resource has this URL; null if the URL does not end in its name. */
  public static @Nullable String sourceOf(String url, String resource) {
    String rest = withoutPrefix(withoutSuffix(url, "#runtime"), "jar:");
    boolean war = rest.startsWith("war:");
    boolean nested = rest.startsWith("nested:");
    String path =
        pathOf(nested ? "file:" + withoutPrefix(rest, "nested:") : withoutPrefix(rest, "war:"));
    if (path != null && !resource.isEmpty()) {
      path = withoutResource(withoutSuffix(path, "/"), withoutSuffix(resource, "/"));
    }
    if (path == null) {
      return null;
    }
    // The final "!/" goes first: in "classes/!/" it would pass for Spring Boot's "/!".
    String source = withoutSuffix(withoutVersion(path), "!/");
    if (war) {
      source = withoutSuffix(source.replace("*/", "!/").replace("^/", "!/"), "!/");
    }
    source = source.length() > 1 ? withoutSuffix(source, "/") : source;
    int entry = nested ? source.lastIndexOf("/!") : -1;
    return entry < 0 ? source : source.substring(0, entry) + "!/" + source.substring(entry + 2);
  }

  private static @Nullable String withoutResource(String path, String resource) {
    return path.endsWith("/" + resource)
        ? path.substring(0, path.length() - resource.length())
        : null;
  }

  /** A multi-release jar answers with the URL of the version that it chose. */
  private static String withoutVersion(String root) {
    int versions = root.lastIndexOf("!/" + VERSIONS);
    return versions < 0 ? root : root.substring(0, versions + 2);
  }

  private static String withoutPrefix(String text, String prefix) {
    return text.startsWith(prefix) ? text.substring(prefix.length()) : text;
  }

  private static String withoutSuffix(String text, String suffix) {
    return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
  }

  /** The input for a {@link #sourceOf source}. A folder's name may end in "!" too. */
  static InputPath inputOf(String source, InputPath.Origin origin) {
    for (int end = source.indexOf("!/"); end >= 0; end = source.indexOf("!/", end + 1)) {
      if (new File(source.substring(0, end)).isFile()) {
        Path file = Path.of(source.substring(0, end));
        return new InputPath(
            file, source.substring(end + 2), source, origin, ApplicationJarMatcher.ALL, null);
      }
    }
    return InputPath.of(Path.of(source), origin);
  }
}

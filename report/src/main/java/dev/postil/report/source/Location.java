package dev.postil.report.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/**
 * Where a report puts a finding.
 *
 * @param path from the root of the working tree, with slashes
 * @param line 1 if it is unknown
 * @param excerpt the lines around it; empty if the source is not at hand
 */
public record Location(String path, int line, int firstLineOfExcerpt, String excerpt) {
  public Location(String path, int line) {
    this(path, line, line, "");
  }

  public Location {
    path = path.matches("/*") ? "." : path.replaceFirst("^/+", "");
  }

  /** The path as a relative URI. */
  public String uri() {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}

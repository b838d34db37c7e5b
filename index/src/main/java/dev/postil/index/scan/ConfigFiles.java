package dev.postil.index.scan;

import dev.postil.index.classpath.PackageRoot;
import java.util.Map;

/** Keeps what the checks need to know of an application's configuration files. */
final class ConfigFiles {
  private ConfigFiles() {}

  /** An extract of each file that a check reads, by its name in the root. */
  static Map<String, String> read(PackageRoot root) {
    return Map.of();
  }
}

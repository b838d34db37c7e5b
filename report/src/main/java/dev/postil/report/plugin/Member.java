package dev.postil.report.plugin;

import java.io.File;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What the modules of a build know of each other.
 *
 * @param sourceRoots those of the main and the test classes
 * @param options those that are set, by their names; a file has its absolute path
 */
public record Member(File folder, List<File> sourceRoots, Map<String, String> options)
    implements Serializable {

  public boolean isSkipped() {
    return Boolean.parseBoolean(options.get("skip"));
  }

  /** Its name in a build, which is the same in any copy of that. */
  public String id(File buildRoot) {
    return buildRoot
        .toPath()
        .normalize()
        .relativize(folder.toPath().normalize())
        .toString()
        .replace(File.separatorChar, '/');
  }
}

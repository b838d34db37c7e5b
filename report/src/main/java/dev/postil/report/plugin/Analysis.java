package dev.postil.report.plugin;

import dev.postil.report.check.Evidence;
import java.util.List;
import java.util.Set;

/**
 * What was found from one module: in its tests, and in its application if it is one. It names no
 * absolute path, so that a build cache can keep it.
 *
 * @param maker the id of that module
 * @param strict whether that module fails on warnings
 * @param rules the ids of its rules and policies
 */
record Analysis(String maker, boolean strict, List<String> rules, List<Part> parts) {
  /**
   * What concerns the main or the test classes of one module.
   *
   * @param reporter the module whose options apply to it
   * @param classes the names of the top-level classes
   */
  record Part(
      String module, String reporter, boolean isMain, Set<String> classes, Evidence evidence) {}

  /** Whether it has judged the main classes of a module. */
  boolean covers(String module) {
    return parts.stream().anyMatch(part -> part.isMain() && part.module().equals(module));
  }
}

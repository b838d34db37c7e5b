package dev.postil.cli.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Matches names as people type them against binary names. */
final class NameMatcher {
  private NameMatcher() {}

  /**
   * The names that are {@code typed} in full, or else end in it. A dot may stand for a dollar sign.
   */
  static List<String> matching(String typed, Collection<String> names) {
    String dotted = typed.replace('$', '.');
    List<String> whole = new ArrayList<>();
    List<String> endings = new ArrayList<>();
    for (String name : names) {
      String candidate = name.replace('$', '.');
      if (name.equals(typed)) {
        return List.of(name);
      } else if (candidate.equals(dotted)) {
        whole.add(name);
      } else if (candidate.endsWith("." + dotted)) {
        endings.add(name);
      }
    }
    return whole.isEmpty() ? endings : whole;
  }

  /** The JDK's public top-level annotation types of this simple name. */
  static List<String> jdkAnnotationsCalled(String simpleName) {
    List<String> names = new ArrayList<>();
    for (Module module : ModuleLayer.boot().modules()) {
      for (String each : module.getPackages()) {
        Class<?> type =
            module.isExported(each) ? Class.forName(module, each + "." + simpleName) : null;
        if (type != null && type.isAnnotation()) {
          names.add(type.getName());
        }
      }
    }
    return names;
  }
}

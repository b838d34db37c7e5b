package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells an application's own paths from the others of its class loaders. In a Spring Boot jar or a
 * war, the paths of the launcher or server are not its own, and of its libraries only its modules.
 */
final class ApplicationPathClassifier {
  private ApplicationPathClassifier() {}

  /** Libraries inside an archive are told apart when that is opened. */
  static List<InputPath> assign(List<InputPath> inputs, List<Problem> problems) {
    int first = 0;
    while (first < inputs.size() && topOf(inputs.get(first)) < 0) {
      first++;
    }
    if (first == inputs.size()) {
      return inputs;
    }
    ClassLoader loader = requireNonNull(inputs.get(first).loadedBy()).definer();
    Map<String, NestedApplicationJars> unpacked = new HashMap<>();
    List<InputPath> assigned = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      InputPath input = inputs.get(i);
      int top = topOf(input);
      if (i < first && requireNonNull(input.loadedBy()).definer() != loader) {
        input = input.withOwn(ApplicationJarMatcher.NONE);
      } else if (top >= 0 && input.nested().isEmpty() && input.name().endsWith(".jar")) {
        String folder = input.name().substring(0, top);
        String library = input.name().substring(top).replace('\\', '/');
        if (!unpacked.containsKey(folder)) {
          unpacked.put(folder, NestedApplicationJars.inFolder(Path.of(folder), library, problems));
        }
        input = input.withOwn(requireNonNull(unpacked.get(folder)).ruleFor(library));
      }
      assigned.add(input);
    }
    return assigned;
  }

  /** Where {@code BOOT-INF} or {@code WEB-INF} starts in the name of a part of an application. */
  private static int topOf(InputPath input) {
    String name = "/" + input.name().replace('\\', '/') + "/";
    int top = Math.max(name.lastIndexOf("/BOOT-INF/"), name.lastIndexOf("/WEB-INF/"));
    return top >= 0 && WebApplication.isPartOfOne(name.substring(top + 1)) ? top : -1;
  }
}

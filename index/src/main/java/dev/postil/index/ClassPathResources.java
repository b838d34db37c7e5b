package dev.postil.index;

import static java.util.Objects.requireNonNull;

import dev.postil.index.classpath.Glob;
import dev.postil.index.classpath.LoaderResources;
import dev.postil.index.classpath.ResourceNames;
import dev.postil.index.error.Problems;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the resources of a class loader by a pattern:
 *
 * <pre>{@code
 * for (ResourceFile script : ClassPathResources.find(loader, "db/migration/*.sql")) {
 *   run(script.name(), script.url());
 * }
 * }</pre>
 */
public final class ClassPathResources {
  private ClassPathResources() {}

  /**
   * Returns every copy of each file whose name matches. Files are in the order of the loader's
   * paths and then by name, and the copies of one are in the order of {@link
   * ClassLoader#getResources}. A wildcard matches no file of the JDK.
   *
   * @param glob a name with slashes, in which {@code *} stands for any text within a folder, and
   *     {@code **} for any text across folders, or for no folder at all
   * @throws IllegalArgumentException if the pattern is empty, ends in a slash, or has Spring's
   *     prefix {@code classpath:}
   * @throws IllegalStateException if the loader or one of its paths cannot be listed
   */
  public static List<ResourceFile> find(ClassLoader loader, String glob) {
    requireNonNull(loader, "loader");
    List<Problem> problems = new ArrayList<>();
    List<String> names =
        ResourceNames.of(loader, Glob.parse(requireNonNull(glob, "glob")), problems);

    // A name comes once for each path that has it, and takes the loader's next copy each time.
    Map<String, Integer> pathsLeft = new HashMap<>();
    for (String name : names) {
      pathsLeft.put(name, pathsLeft.getOrDefault(name, 0) + 1);
    }
    LoaderResources resources = new LoaderResources(loader, problems);
    Map<String, Deque<URL>> copiesLeft = new HashMap<>();
    List<ResourceFile> files = new ArrayList<>();
    for (String name : names) {
      Deque<URL> copies =
          copiesLeft.computeIfAbsent(name, each -> new ArrayDeque<>(resources.copiesOf(each)));
      boolean isLastPath = pathsLeft.merge(name, -1, Integer::sum) == 0;
      for (int left = isLastPath ? copies.size() : Math.min(1, copies.size()); left > 0; left--) {
        files.add(new ResourceFile(name, copies.remove()));
      }
    }
    String errors = Problems.errorLines(problems);
    if (!errors.isEmpty()) {
      throw new IllegalStateException("The search for " + glob + " may lack resources:" + errors);
    }
    return List.copyOf(files);
  }
}

package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.classpath.FileUrls;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.InputPath.LoadedBy;
import dev.postil.index.classpath.LoaderBehaviour.Question;
import dev.postil.index.classpath.LoaderChain;
import dev.postil.index.classpath.LoaderResources;
import dev.postil.index.descriptor.JdkPackages;
import java.io.IOException;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks a class loader which copy of a class it takes, where several paths have one. */
final class ClassOriginProbe {
  private final LoaderChain chain;
  private final LoaderResources resources;
  private final Map<String, Integer> indexByClass = new HashMap<>();
  private final Map<String, String> realLocations = new HashMap<>();

  ClassOriginProbe(LoaderChain chain, List<Problem> problems) {
    this.chain = chain;
    this.resources = new LoaderResources(chain.loader(), problems);
  }

  /** Whether this input is the module's own jar or folder, as when it is on the class path too. */
  static boolean isReadFrom(Module module, InputPath input) {
    ResolvedModule resolved =
        module.getLayer().configuration().findModule(module.getName()).orElseThrow();
    URI location = resolved.reference().location().orElse(null);
    String source = location == null ? null : FileUrls.sourceOf(location.toString());
    try {
      return source != null && Files.isSameFile(Path.of(source), input.path());
    } catch (IOException gone) {
      return false;
    }
  }

  /**
   * Returns the index in {@code copies} of the path that the loader takes a class from, or {@code
   * copies.size()} if it takes none of them. The loader is asked for the class file first, and
   * loads the class only if that does not tell, or {@code question} demands it.
   */
  int indexOfLoadedCopy(String name, List<InputPath> copies, Question question) {
    Integer known = indexByClass.get(name);
    if (known != null) {
      return known;
    }
    int taken = indexOf(resources.pathWith(name.replace('.', '/') + ".class"), copies);
    if (taken < 0 || question == Question.CLASS) {
      taken = indexByLoading(name, copies, taken);
    }
    indexByClass.put(name, taken);
    return taken;
  }

  /**
   * Loads the class, and finds its copy by its code source, or else by its loader.
   *
   * @param resourceIndex the copy that the loader gives as a resource, or -1
   */
  private int indexByLoading(String name, List<InputPath> copies, int resourceIndex) {
    Class<?> loaded;
    try {
      loaded = Class.forName(name, false, chain.loader());
    } catch (ClassNotFoundException e) {
      return copies.size();
    } catch (LinkageError | RuntimeException e) {
      return Math.max(
          resourceIndex, 0); // The class exists but is broken. Keep it, so that load() reports why.
    }
    boolean isOfTheJdk =
        ModuleLayer.boot().equals(loaded.getModule().getLayer())
            && JdkPackages.mayInclude(loaded.getModule().getName());
    CodeSource code = loaded.getProtectionDomain().getCodeSource();
    URL location = code == null || isOfTheJdk ? null : code.getLocation();
    int taken = location == null ? -1 : indexOf(LoaderResources.inputOf(location, ""), copies);
    if (taken < 0) {
      taken = indexByDefiningLoader(loaded.getClassLoader(), copies, resourceIndex);
    }
    if (isOfTheJdk) {
      return taken >= 0 && copies.get(taken).origin() == InputPath.Origin.MODULE
          ? taken
          : copies.size();
    }
    // Fall back on the resource: a loader that rewrites classes may give them no code source.
    if (taken < 0
        && resourceIndex >= 0
        && (location == null || !loaderOf(copies, resourceIndex).listed())) {
      return resourceIndex;
    }
    if (taken < 0) {
      resources.report(
          "takes classes from "
              + (location == null
                  ? "a place that it does not name"
                  : location + ", which it does not list"));
    }
    return taken < 0 ? copies.size() : taken;
  }

  /** The first copy that belongs to this loader, unless the preferred one does; -1 if none. */
  private static int indexByDefiningLoader(
      @Nullable ClassLoader definer, List<InputPath> copies, int preferred) {
    if (preferred >= 0 && loaderOf(copies, preferred).definer() == definer) {
      return preferred;
    }
    for (int i = 0; i < copies.size(); i++) {
      if (loaderOf(copies, i).definer() == definer) {
        return i;
      }
    }
    return -1;
  }

  private static LoadedBy loaderOf(List<InputPath> copies, int index) {
    return requireNonNull(copies.get(index).loadedBy());
  }

  private int indexOf(@Nullable InputPath path, List<InputPath> copies) {
    for (int i = 0; path != null && i < copies.size(); i++) {
      if (realLocationOf(path).equals(realLocationOf(copies.get(i)))) {
        return i;
      }
    }
    return -1;
  }

  private String realLocationOf(InputPath input) {
    String key = input.path() + "!/" + input.nested();
    String known = realLocations.get(key);
    if (known == null) {
      try {
        known = input.location();
      } catch (IOException gone) {
        known = key;
      }
      realLocations.put(key, known);
    }
    return known;
  }
}

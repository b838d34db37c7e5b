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

/** Asks a class loader from which path it takes a class. */
final class ClassOriginProbe {
  private final LoaderChain chain;
  private final LoaderResources resources;
  private final Map<String, Integer> answers = new HashMap<>();
  private final Map<String, String> locations = new HashMap<>();

  ClassOriginProbe(LoaderChain chain, List<Problem> problems) {
    this.chain = chain;
    this.resources = new LoaderResources(chain.loader(), problems);
  }

  /** Whether a module's jar or folder is this input, which may be on a class path too. */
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
   * The index of the path that the loader takes a class from, among those that have it; their
   * number if it takes none of them.
   */
  int of(String name, List<InputPath> copies, Question question) {
    Integer known = answers.get(name);
    if (known != null) {
      return known;
    }
    int taken = indexOf(resources.pathWith(name.replace('.', '/') + ".class"), copies);
    if (taken < 0 || question == Question.CLASS) {
      taken = byLoading(name, copies, taken);
    }
    answers.put(name, taken);
    return taken;
  }

  /** {@code resource} is the index of the path that the class file comes from, or -1. */
  private int byLoading(String name, List<InputPath> copies, int resource) {
    Class<?> loaded;
    try {
      loaded = Class.forName(name, false, chain.loader());
    } catch (ClassNotFoundException e) {
      return copies.size();
    } catch (LinkageError | RuntimeException e) {
      return Math.max(resource, 0); // It is there, and loading it later fails with the reason.
    }
    boolean isOfTheJdk =
        ModuleLayer.boot().equals(loaded.getModule().getLayer())
            && JdkPackages.mayInclude(loaded.getModule().getName());
    CodeSource code = loaded.getProtectionDomain().getCodeSource();
    URL location = code == null || isOfTheJdk ? null : code.getLocation();
    int taken = location == null ? -1 : indexOf(LoaderResources.inputOf(location, ""), copies);
    if (taken < 0) {
      taken = byDefiner(loaded.getClassLoader(), copies, resource);
    }
    if (isOfTheJdk) {
      return taken >= 0 && copies.get(taken).origin() == InputPath.Origin.MODULE
          ? taken
          : copies.size();
    }
    // A loader that rewrites its parent's classes gives them no location.
    if (taken < 0 && resource >= 0 && (location == null || !loaderOf(copies, resource).listed())) {
      return resource;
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

  private static int byDefiner(@Nullable ClassLoader definer, List<InputPath> copies, int likely) {
    if (likely >= 0 && loaderOf(copies, likely).definer() == definer) {
      return likely;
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
      if (locationOf(path).equals(locationOf(copies.get(i)))) {
        return i;
      }
    }
    return -1;
  }

  private String locationOf(InputPath input) {
    String key = input.path() + "!/" + input.nested();
    String known = locations.get(key);
    if (known == null) {
      try {
        known = input.location();
      } catch (IOException gone) {
        known = key;
      }
      locations.put(key, known);
    }
    return known;
  }
}

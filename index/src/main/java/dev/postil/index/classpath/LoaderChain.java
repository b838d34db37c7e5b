package dev.postil.index.classpath;

import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.store.PackageFilter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A class loader with its parents, and what can be asked of it through public API. The JDK's own
 * loaders ask their parent first; any other may not, and so is asked which copy of a class it
 * takes.
 */
public final class LoaderChain {
  private final ClassLoader loader;

  /** The named modules in the chain's own layers. Each takes its packages from all other places. */
  private final List<Module> modules = new ArrayList<>();

  private boolean custom;
  private boolean choosesResources;
  private boolean choosesClasses;
  private boolean hasUnlistedPaths;

  LoaderChain(ClassLoader loader) {
    this.loader = loader;
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (!isOfTheJdk(each)) {
        custom = true;
        choosesResources |= overrides(each, "getResource", String.class);
        choosesClasses |= overridesLoadClass(each);
      }
    }
  }

  public ClassLoader loader() {
    return loader;
  }

  void addModule(Module module) {
    modules.add(module);
  }

  void noteUnlistedPaths() {
    hasUnlistedPaths = true;
  }

  /**
   * Whether a loader's paths were only found by asking for resources, so that there may be more.
   */
  public boolean hasUnlistedPaths() {
    return hasUnlistedPaths;
  }

  /** Whether a loader is not one of the JDK's. */
  public boolean isCustom() {
    return custom;
  }

  /** Whether a loader decides for itself where a resource comes from, and may hide its parents'. */
  public boolean choosesResources() {
    return choosesResources;
  }

  /** Whether a loader may take a class from elsewhere than it takes the resource of that name. */
  public boolean choosesClassesApart() {
    return choosesClasses && !choosesResources;
  }

  /** The module that has this package; null if there is none. */
  public @Nullable Module moduleOf(String packageName) {
    for (Module module : modules) {
      if (module.getPackages().contains(packageName)) {
        return module;
      }
    }
    for (Module module :
        JdkPackages.mayInclude(packageName + ".")
            ? ModuleLayer.boot().modules()
            : Set.<Module>of()) {
      if (module.getPackages().contains(packageName)) {
        return module;
      }
    }
    return null;
  }

  /**
   * The input from which the loader takes a resource; null if it has none, or it is no local file.
   */
  public @Nullable InputPath inputOf(String resource) {
    URL url = loader.getResource(resource);
    return url == null ? null : inputOf(url, resource);
  }

  /** The input that a resource with this URL lies in; null if that is no local file. */
  static @Nullable InputPath inputOf(URL url, String resource) {
    String source = FileUrls.sourceOf(url.toString(), resource);
    try {
      // A protocol of the server's own may stand for a local file. Nothing is connected to.
      if (source == null && !List.of("http", "https", "ftp", "jrt").contains(url.getProtocol())) {
        source = FileUrls.sourceOf(url.openConnection().getURL().toString(), resource);
      }
      return source == null ? null : FileUrls.inputOf(source, InputPath.Origin.URL);
    } catch (IOException | InvalidPathException | UnsupportedOperationException e) {
      return null;
    }
  }

  static boolean isOfTheJdk(ClassLoader loader) {
    String type = loader.getClass().getName();
    return type.startsWith("jdk.internal.loader.") || type.startsWith("java.net.");
  }

  static boolean overridesLoadClass(ClassLoader loader) {
    return overrides(loader, "loadClass", String.class, boolean.class)
        || overrides(loader, "loadClass", String.class);
  }

  /** Whether the loader's class, or a superclass outside the JDK, declares this method. */
  static boolean overrides(ClassLoader loader, String method, Class<?>... parameters) {
    for (Class<?> type = loader.getClass();
        !type.getName().startsWith("java.");
        type = type.getSuperclass()) {
      try {
        return !Modifier.isPrivate(type.getDeclaredMethod(method, parameters).getModifiers());
      } catch (NoSuchMethodException e) {
        // Perhaps its superclass does.
      } catch (LinkageError cannotTell) {
        return true;
      }
    }
    return false;
  }

  /** The wanted packages in which a loader has defined classes so far, proxies aside. */
  public static Set<String> definedPackages(ClassLoader loader, PackageFilter wanted) {
    Set<String> names = new TreeSet<>();
    for (Package each : isOfTheJdk(loader) ? new Package[0] : loader.getDefinedPackages()) {
      String name = each.getName();
      if (wanted.includesPackage(name)
          && !name.startsWith("jdk.proxy")
          && !name.startsWith("com.sun.proxy")) {
        names.add(name);
      }
    }
    return names;
  }

  /** The loader as a problem names it. */
  public static String nameOf(ClassLoader loader) {
    return loader.getClass().getName()
        + (loader.getName() == null ? "" : " '" + loader.getName() + "'");
  }
}

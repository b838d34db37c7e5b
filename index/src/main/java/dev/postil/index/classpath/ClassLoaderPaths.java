package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.classpath.InputPath.LoadedBy;
import dev.postil.index.classpath.InputPath.Origin;
import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.error.Problems;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.textfile.JarManifest;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds where class loaders take their classes from, through public API alone. */
public final class ClassLoaderPaths {
  private static final String APPLICATION_LOADER =
      "jdk.internal.loader.ClassLoaders$AppClassLoader";
  private static final String LAYER_LOADER = "jdk.internal.loader.Loader";
  private static final String QUARKUS_LOADER = "io.quarkus.bootstrap.runner.RunnerClassLoader";
  private static final String SOURCE_LAUNCHER = "com.sun.tools.javac.launcher.";

  /** What most jars and folders have, whichever packages are in them. */
  private static final List<String> COMMON_RESOURCES =
      List.of(JarManifest.ENTRY, "module-info.class", "META-INF/", "");

  public static final String REMEDY =
      "add the jars or folders that it loads from with IndexBuilder.add, or open an index that the build made";

  private final LoaderChain chain;
  private final PackageFilter wanted;
  private final List<InputPath> inputs = new ArrayList<>();
  private final List<Problem> problems;
  private final ModulePaths modules;

  private ClassLoaderPaths(
      ClassLoader loader, PackageFilter wanted, boolean withJdk, List<Problem> problems) {
    this.chain = new LoaderChain(loader);
    this.wanted = wanted;
    this.problems = problems;
    this.modules =
        new ModulePaths(withJdk ? jdkPackagesIn(wanted) : PackageFilter.NOTHING, inputs, problems);
  }

  /**
   * The paths of a loader and its parents. The JDK's modules count only for packages that are
   * named.
   */
  public static List<InputPath> of(
      ClassLoader loader, PackageFilter wanted, boolean withJdk, List<Problem> problems) {
    ClassLoaderPaths paths = new ClassLoaderPaths(loader, wanted, withJdk, problems);
    paths.add(loader);
    return paths.inputs;
  }

  /** The paths of a layer's modules, and for look-up of what they can read beside them. */
  public static List<InputPath> of(
      ModuleLayer layer, PackageFilter wanted, List<Problem> problems) {
    List<InputPath> inputs = new ArrayList<>();
    new ModulePaths(jdkPackagesIn(wanted), inputs, problems).addLayer(layer);
    for (Module module : layer.modules()) {
      ClassLoader parent =
          module.getClassLoader() == null ? null : module.getClassLoader().getParent();
      if (parent != null && module.getDescriptor().isAutomatic()) {
        for (InputPath input : of(parent, wanted, false, new ArrayList<>())) {
          LoadedBy by = requireNonNull(input.loadedBy());
          inputs.add(
              input.withLoader(new LoadedBy(by.definer(), by.asked(), PackageFilter.NOTHING)));
        }
        break;
      }
    }
    return inputs;
  }

  private static PackageFilter jdkPackagesIn(PackageFilter wanted) {
    for (String prefix : wanted.included()) {
      if (!prefix.isEmpty() && JdkPackages.mayLieUnder(prefix)) {
        return wanted;
      }
    }
    return PackageFilter.NOTHING;
  }

  /**
   * Parents come first. Where a loader has it otherwise, the scan finds that out class by class.
   */
  private void add(@Nullable ClassLoader loader) {
    if (loader == null || loader.equals(ClassLoader.getPlatformClassLoader())) {
      modules.addBootLayer(null, chain);
      return;
    }
    add(loader.getParent());
    String type = loader.getClass().getName();
    if (type.equals(APPLICATION_LOADER)) {
      modules.addBootLayer(loader, chain);
      addClassPath(loader);
    } else if (type.equals(LAYER_LOADER)) {
      addLayerLoader(loader);
    } else if (loader instanceof URLClassLoader withUrls) {
      addUrls(withUrls);
    } else if (!type.startsWith(SOURCE_LAUNCHER) || (!wantsAll() && definesWantedPackage(loader))) {
      addAnyLoader(loader);
    }
  }

  private void addClassPath(ClassLoader loader) {
    String classPath = System.getProperty("java.class.path", "");
    if (classPath.isEmpty() && System.getProperty("jdk.module.main") != null) {
      return;
    }
    LoadedBy loadedBy = new LoadedBy(loader, chain, PackageFilter.ALL);
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      File file = new File(entry.isEmpty() ? "." : entry);
      if (file.exists()) {
        inputs.add(InputPath.of(file.toPath(), Origin.CLASS_PATH).withLoader(loadedBy));
      }
    }
  }

  private void addLayerLoader(ClassLoader loader) {
    List<InputPath> found = probe(loader);
    ModuleLayer layer = ModulePaths.layerOf(loader, found);
    if (layer != null) {
      modules.addLoader(loader, layer, chain);
    } else if (found.isEmpty()) {
      problems.add(
          Problems.unreadable(
              LoaderChain.nameOf(loader),
              "does not tell which modules it has; use IndexBuilder.addModuleLayer"));
    } else {
      found.forEach(input -> inputs.add(input.withOrigin(Origin.MODULE)));
    }
  }

  private void addUrls(URLClassLoader loader) {
    URL[] urls = loader.getURLs();
    for (URL url : urls) {
      InputPath input = inputOf(url, "", loader);
      File file = input == null ? null : input.path().toFile();
      if (input == null || file == null || !file.exists()) {
        continue;
      }
      if (file.isDirectory() && !url.getPath().endsWith("/") && LoaderChain.isOfTheJdk(loader)) {
        problems.add(
            Problems.skipped(
                input.name(),
                "",
                "is left out, as the loader leaves it: the URL of a folder must end in a slash"));
      } else {
        inputs.add(input);
      }
    }
    boolean findsClasses =
        !LoaderChain.isOfTheJdk(loader) && LoaderChain.overrides(loader, "findClass", String.class);
    if (findsClasses
        || (!LoaderChain.isOfTheJdk(loader)
            && LoaderChain.overrides(loader, "getResources", String.class))) {
      // It may have more than its URLs, as a server has with resources that are mounted.
      List<InputPath> found = probe(loader);
      inputs.addAll(found);
      boolean findsResources =
          LoaderChain.overrides(loader, "findResource", String.class)
              || LoaderChain.overrides(loader, "getResource", String.class);
      if (urls.length == 0 && found.isEmpty() && findsClasses && !findsResources) {
        cannotList(loader);
      }
    } else if (inputs.isEmpty() && definesWantedPackage(loader)) {
      cannotList(loader);
    }
  }

  private void addAnyLoader(ClassLoader loader) {
    int before = inputs.size();
    Path quarkus =
        loader.getClass().getName().equals(QUARKUS_LOADER) ? quarkusFolder(loader) : null;
    if (quarkus != null) {
      for (InputPath input : QuarkusApplication.inputs(quarkus, problems)) {
        inputs.add(input.withLoader(new LoadedBy(loader, chain, PackageFilter.ALL)));
      }
      return;
    }
    int known = problems.size();
    inputs.addAll(probe(loader));
    if (inputs.size() > before && wantsAll()) {
      problems.add(
          Problems.skipped(
              LoaderChain.nameOf(loader),
              "",
              "does not list its paths, so any that it gives for no resource are missed; name the packages to scan"));
    }
    // One that only passes requests on to its parent has nothing of its own to list.
    boolean findsClasses =
        LoaderChain.overrides(loader, "findClass", String.class)
            || (LoaderChain.overridesLoadClass(loader)
                && !LoaderChain.overrides(loader, "getResources", String.class));
    boolean needsOwnPaths = findsClasses || before == 0 || definesWantedPackage(loader);
    if (inputs.size() == before && problems.size() == known && needsOwnPaths) {
      cannotList(loader);
    }
  }

  /** The runner lies in {@code lib/boot}, and finds the application from there in the same way. */
  private static @Nullable Path quarkusFolder(ClassLoader loader) {
    URL runner = loader.getClass().getResource("RunnerClassLoader.class");
    InputPath jar =
        runner == null
            ? null
            : LoaderChain.inputOf(runner, QUARKUS_LOADER.replace('.', '/') + ".class");
    Path folder = jar == null ? null : jar.path().resolveSibling("../..").normalize();
    return folder != null && Files.exists(folder.resolve(QuarkusApplication.JAR_LIST))
        ? folder
        : null;
  }

  private boolean wantsAll() {
    return wanted.included().contains("");
  }

  private boolean definesWantedPackage(ClassLoader loader) {
    return !LoaderChain.definedPackages(loader, wanted).isEmpty();
  }

  private void cannotList(ClassLoader loader) {
    problems.add(
        Problems.unreadable(
            LoaderChain.nameOf(loader),
            "this class loader does not tell where its classes are; " + REMEDY));
  }

  /**
   * The paths in which a loader, and not its parent, finds the wanted packages or common resources.
   */
  private List<InputPath> probe(ClassLoader loader) {
    chain.noteUnlistedPaths();
    List<String> resources = new ArrayList<>();
    for (String prefix : wanted.included()) {
      if (!prefix.isEmpty()) {
        String folder = prefix.replace('.', '/');
        Collections.addAll(resources, folder, folder.substring(0, folder.length() - 1));
      }
    }
    resources.addAll(COMMON_RESOURCES);
    Map<String, InputPath> found = new LinkedHashMap<>();
    for (String resource : resources) {
      for (URL url : ownResources(loader, resource)) {
        InputPath input = url.getProtocol().equals("jrt") ? null : inputOf(url, resource, loader);
        if (input != null) {
          found.putIfAbsent(input.name(), input.withOrigin(Origin.LIBRARY));
        }
      }
    }
    return new ArrayList<>(found.values());
  }

  private List<URL> ownResources(ClassLoader loader, String resource) {
    Map<String, URL> urls = new LinkedHashMap<>();
    try {
      for (URL url : Collections.list(loader.getResources(resource))) {
        urls.put(url.toString(), url);
      }
      if (loader.getParent() != null) {
        for (URL url : Collections.list(loader.getParent().getResources(resource))) {
          urls.remove(url.toString());
        }
      }
    } catch (IOException | RuntimeException e) {
      // Some loaders refuse the name of the root, which the other names make up for.
      if (!resource.isEmpty()) {
        addOnce(
            Problems.unreadable(
                LoaderChain.nameOf(loader),
                "fails when it is asked for resources ("
                    + e.getClass().getName()
                    + "); "
                    + REMEDY));
      }
    }
    return new ArrayList<>(urls.values());
  }

  /** Null, and a problem, if the URL is that of no local file. */
  private @Nullable InputPath inputOf(URL url, String resource, ClassLoader loader) {
    InputPath input = LoaderChain.inputOf(url, resource);
    if (input != null) {
      return input.withLoader(new LoadedBy(loader, chain, PackageFilter.ALL));
    }
    String text = url.toString();
    String root =
        text.endsWith(resource) ? text.substring(0, text.length() - resource.length()) : text;
    addOnce(
        Problems.unreadable(
            root,
            "is not a local file, so the classes that "
                + LoaderChain.nameOf(loader)
                + " loads from there cannot be listed; "
                + REMEDY));
    return null;
  }

  private void addOnce(Problem problem) {
    if (!problems.contains(problem)) {
      problems.add(problem);
    }
  }
}

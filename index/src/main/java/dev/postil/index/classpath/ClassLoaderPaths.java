package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.postil.cache.ClassCache;
import dev.postil.index.Problem;
import dev.postil.index.classpath.InputPath.LoadedBy;
import dev.postil.index.classpath.InputPath.Origin;
import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.error.Problems;
import dev.postil.index.store.PackageFilter;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where class loaders take their classes from, through public API alone. */
public final class ClassLoaderPaths {
  private static final String APPLICATION_LOADER =
      "jdk.internal.loader.ClassLoaders$AppClassLoader";
  private static final String LAYER_LOADER = "jdk.internal.loader.Loader";
  private static final String UNLISTED = "does not tell where its classes are";

  private final LoaderChain chain;
  private final PackageFilter wanted;
  private final List<InputPath> inputs = new ArrayList<>();
  private final List<Problem> problems;
  private final ModulePaths modules;

  /** Whether resources are wanted, so that classes which are in no file do not matter. */
  private boolean forResources;

  private final OpenJars openJars;

  private ClassLoaderPaths(
      ClassLoader loader, PackageFilter wanted, boolean withJdk, List<Problem> problems) {
    this.chain = new LoaderChain(loader, true);
    this.wanted = wanted;
    this.openJars = new OpenJars(wanted, problems);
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
    return ApplicationPathClassifier.assign(paths.inputs, problems);
  }

  /** The paths in which a loader and its parents may have resources in the wanted folders. */
  static List<InputPath> ofResources(
      ClassLoader loader, PackageFilter wanted, List<Problem> problems) {
    ClassLoaderPaths paths = new ClassLoaderPaths(loader, wanted, false, problems);
    paths.forResources = true;
    paths.add(loader);
    return paths.inputs;
  }

  /** The paths of a layer's modules, and for look-up of what they can read beside them. */
  public static List<InputPath> of(
      ModuleLayer layer, PackageFilter wanted, List<Problem> problems) {
    List<InputPath> inputs = new ArrayList<>();
    new ModulePaths(jdkPackagesIn(wanted), inputs, problems).addLayer(layer);
    for (Module module : layer.modules()) {
      // An automatic module reads the class path too.
      ClassLoader loader = module.getClassLoader();
      if (loader != null && module.getDescriptor().isAutomatic() && !inputs.isEmpty()) {
        ClassLoader above = layer.equals(ModuleLayer.boot()) ? loader : loader.getParent();
        for (InputPath input :
            above == null ? List.<InputPath>of() : of(above, wanted, false, new ArrayList<>())) {
          LoadedBy by = requireNonNull(input.loadedBy());
          LoaderChain layers = requireNonNull(inputs.get(0).loadedBy()).asked();
          inputs.add(
              input
                  .withOwn(ApplicationJarMatcher.NONE)
                  .withLoader(new LoadedBy(by.definer(), layers, PackageFilter.NOTHING, true)));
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
    } else if (type.equals(LoaderBehaviour.QUARKUS)) {
      addQuarkus(loader);
    } else if (LoaderBehaviour.compilesSource(loader)) {
      addCompilingLoader(loader);
    } else {
      addAnyLoader(loader);
    }
  }

  private LoadedBy listedBy(ClassLoader loader) {
    return new LoadedBy(loader, chain, PackageFilter.ALL, true);
  }

  private void addClassPath(ClassLoader loader) {
    String classPath = System.getProperty("java.class.path", "");
    LoadedBy loadedBy = listedBy(loader);
    if (!classPath.isEmpty() || System.getProperty("jdk.module.main") == null) {
      for (String entry : classPath.split(File.pathSeparator, -1)) {
        File file = new File(entry.isEmpty() ? "." : entry);
        if (file.exists()) {
          inputs.add(InputPath.of(file.toPath(), Origin.CLASS_PATH).withLoader(loadedBy));
        } else if (ArchiveLayout.isArchive(entry)) {
          checkMissingJar(file, loadedBy);
        }
      }
    }
    if (hasAgent()) {
      for (InputPath jar : new LoaderResources(loader, problems).ownPaths(wanted)) {
        inputs.add(jar.withOwn(ApplicationJarMatcher.NONE).withLoader(loadedBy));
      }
    }
  }

  private void checkMissingJar(File jar, LoadedBy loadedBy) {
    try {
      openJars.reportIfOpen(InputPath.of(jar.toPath()).withLoader(loadedBy));
    } catch (InvalidPathException noPath) {
      // The JVM cannot have opened it either.
    }
  }

  /**
   * An agent's jar joins the class path but not its property. Asking the loader for it opens every
   * jar, so that is done only if the JVM has started an agent.
   */
  @SuppressWarnings("deprecation") // Nothing else shows the bootstrap loader's packages.
  private static boolean hasAgent() {
    return Package.getPackage("sun.instrument") != null;
  }

  private void addLayerLoader(ClassLoader loader) {
    List<InputPath> found = new LoaderResources(loader, new ArrayList<>()).ownPaths(wanted);
    ModuleLayer layer = ModulePaths.layerOf(loader, found);
    if (layer != null) {
      modules.addLoader(loader, layer, chain);
    } else if (found.isEmpty()) {
      problems.add(
          Problems.unreadable(
              LoaderResources.nameOf(loader),
              "this class loader does not tell which modules it has; use IndexBuilder.addModuleLayer"));
    } else {
      for (InputPath input : found) {
        inputs.add(input.withOrigin(Origin.MODULE).withLoader(listedBy(loader)));
      }
    }
  }

  /** The runner lies in {@code lib/boot}, and finds the application from there in the same way. */
  private void addQuarkus(ClassLoader loader) {
    URL runner = loader.getClass().getResource("RunnerClassLoader.class");
    InputPath jar =
        runner == null
            ? null
            : LoaderResources.inputOf(runner, LoaderBehaviour.QUARKUS.replace('.', '/') + ".class");
    Path folder = jar == null ? null : jar.path().resolveSibling("../..").normalize();
    if (folder == null || !Files.exists(folder.resolve(QuarkusApplication.JAR_LIST))) {
      addProbed(loader, true);
      return;
    }
    inputs.replaceAll(input -> input.withOwn(ApplicationJarMatcher.NONE));
    for (InputPath input : QuarkusApplication.inputs(folder, problems)) {
      inputs.add(input.withLoader(listedBy(loader)));
    }
  }

  /** What it compiles is in memory, which matters only if that may be in the wanted packages. */
  private void addCompilingLoader(ClassLoader loader) {
    if (loader instanceof URLClassLoader withUrls) {
      addUrls(withUrls, listedBy(loader));
    }
    if (forResources) {
      // Since Java 22, the launcher offers the files beside the main one.
      inputs.addAll(new LoaderResources(loader, new ArrayList<>()).ownPaths(wanted));
    } else if (SourceLauncherLoaders.mayCompile(loader, wanted)) {
      new LoaderResources(loader, problems).report("compiles its classes in memory");
    }
  }

  private void addAnyLoader(ClassLoader loader) {
    LoaderBehaviour behaviour = chain.behaviourOf(loader);
    boolean hasUrls = loader instanceof URLClassLoader;
    if (loader instanceof URLClassLoader withUrls) {
      hasUrls = addUrls(withUrls, listedBy(loader));
      for (URLClassLoader realm : MavenAndJBossLoaders.realmsImportedBy(withUrls)) {
        addUrls(realm, new LoadedBy(realm, chain, PackageFilter.ALL, false));
      }
    }
    if (forResources) {
      if (behaviour.findsResources()) {
        addProbed(loader, !hasUrls && behaviour.defines());
      }
    } else if (behaviour.searchesItself()) {
      addProbed(loader, !hasUrls && (behaviour.defines() || behaviour.hasSilentDelegate()));
      if (hasUrls && behaviour.hasSilentDelegate()) {
        addLikelyDelegate(loader);
      }
    } else if (!hasUrls
        && !behaviour.known()
        && ((loader.getParent() == null && !(loader instanceof URLClassLoader))
            || !LoaderChain.definedPackages(loader, wanted).isEmpty())) {
      new LoaderResources(loader, problems).report(UNLISTED);
    }
  }

  /**
   * A child-first loader may keep its real parent in a field. That is mostly the loader of its own
   * class, so the wanted classes of that one are tried.
   */
  private void addLikelyDelegate(ClassLoader loader) {
    ClassLoader home = loader.getClass().getClassLoader();
    if (ClassCache.outlives(home, loader)) {
      return;
    }
    if (wanted.included().contains("")) {
      noteUnlisted(loader, "also takes classes from a loader that it does not name");
      return;
    }
    for (InputPath input : of(home, wanted, false, new ArrayList<>())) {
      LoadedBy by = requireNonNull(input.loadedBy());
      inputs.add(
          input
              .withOwn(ApplicationJarMatcher.NONE)
              .withLoader(new LoadedBy(by.definer(), chain, by.visible(), false)));
    }
  }

  /** Returns whether it has any. */
  private boolean addUrls(URLClassLoader loader, LoadedBy loadedBy) {
    LoaderResources resources = new LoaderResources(loader, problems);
    URL[] urls;
    try {
      urls = requireNonNullElse(loader.getURLs(), new URL[0]);
    } catch (RuntimeException e) {
      resources.fails(e);
      return true;
    }
    for (URL url : urls) {
      InputPath input = resources.localInputOf(url, "");
      if (input == null) {
        continue;
      }
      if (!input.path().toFile().exists()) {
        if (!url.getProtocol().equals("file") || !url.getPath().endsWith("/")) {
          openJars.reportIfOpen(input.withLoader(loadedBy));
        }
        continue;
      }
      String fault = chain.behaviourOf(loader).searchesItself() ? null : faultOf(url, input);
      if (fault != null) {
        problems.add(
            Problems.skipped(input.name(), "", "is left out, as the loader leaves it: " + fault));
      } else {
        boolean ignoresClassPath =
            LoaderBehaviour.isTomcats(loader)
                || (LoaderBehaviour.isSpringBoots(loader) && !url.getProtocol().equals("file"));
        inputs.add(
            input.withOrigin(ignoresClassPath ? Origin.LIBRARY : Origin.URL).withLoader(loadedBy));
      }
    }
    return urls.length > 0;
  }

  /** Why the JDK finds no class at a URL; null if it does. The final slash means a folder. */
  private static @Nullable String faultOf(URL url, InputPath input) {
    boolean slash = url.getPath().endsWith("/");
    if (url.getProtocol().equals("jar")) {
      return slash ? null : "a URL that points into a jar must end in a slash";
    }
    if (!url.getProtocol().equals("file") || slash == input.path().toFile().isDirectory()) {
      return null;
    }
    return slash
        ? "the URL of a jar must not end in a slash"
        : "the URL of a folder must end in a slash";
  }

  /** Adds the paths that the loader's resources give away. */
  private void addProbed(ClassLoader loader, boolean mustFindOne) {
    int known = problems.size();
    LoaderResources resources = new LoaderResources(loader, problems);
    List<InputPath> found = resources.ownPaths(wanted);
    for (InputPath input : found) {
      inputs.add(input.withLoader(new LoadedBy(loader, chain, PackageFilter.ALL, false)));
    }
    if (!chain.behaviourOf(loader).known()) {
      chain.noteUnlistedPaths();
    }
    if (found.isEmpty() && mustFindOne && problems.size() == known) {
      resources.report(UNLISTED);
    } else if (!found.isEmpty()
        && !(loader instanceof URLClassLoader)
        && wanted.included().contains("")) {
      noteUnlisted(
          loader, "does not list its paths, so a jar whose manifest it does not show is missed");
    }
  }

  private void noteUnlisted(ClassLoader loader, String reason) {
    problems.add(
        Problems.skipped(
            LoaderResources.nameOf(loader),
            "",
            "this class loader " + reason + "; name the packages to scan"));
  }
}

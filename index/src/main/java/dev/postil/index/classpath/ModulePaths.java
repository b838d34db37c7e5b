package dev.postil.index.classpath;

import dev.postil.cache.ClassCache;
import dev.postil.index.Problem;
import dev.postil.index.archive.Archive;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.classpath.InputPath.LoadedBy;
import dev.postil.index.classpath.InputPath.Origin;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.Problems;
import dev.postil.index.store.PackageFilter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the jars and folders of named modules. */
final class ModulePaths {
  private final PackageFilter jdkPackages;
  private final List<InputPath> inputs;
  private final List<Problem> problems;

  /** A module of the JDK is added only if it has one of {@code jdkPackages}. */
  ModulePaths(PackageFilter jdkPackages, List<InputPath> inputs, List<Problem> problems) {
    this.jdkPackages = jdkPackages;
    this.inputs = inputs;
    this.problems = problems;
  }

  /** Adds the modules of a layer, and for look-up those of the layers above it. */
  void addLayer(ModuleLayer layer) {
    LoaderChain chain = new LoaderChain(ClassLoader.getPlatformClassLoader(), false);
    for (ModuleLayer each : withParents(layer)) {
      for (ResolvedModule resolved : inNameOrder(each)) {
        ClassLoader loader = each.findLoader(resolved.name());
        if (each.equals(layer)) {
          add(resolved, new LoadedBy(loader, chain, PackageFilter.ALL, true));
        } else if (!isOfTheJdk(resolved)) {
          add(resolved, new LoadedBy(loader, chain, PackageFilter.NOTHING, true));
        }
      }
    }
  }

  /**
   * Adds the modules of the boot layer that the application's loader, or else the JDK's, defines.
   */
  void addBootLayer(@Nullable ClassLoader application, LoaderChain chain) {
    if (application == null && jdkPackages.isNothing()) {
      return;
    }
    ModuleLayer boot = ModuleLayer.boot();
    for (ResolvedModule resolved : inNameOrder(boot)) {
      boolean ofTheJdk = isOfTheJdk(resolved);
      if (ofTheJdk ? application == null : application != null) {
        Module module = boot.findModule(resolved.name()).orElseThrow();
        add(resolved, new LoadedBy(module.getClassLoader(), chain, PackageFilter.ALL, true));
        if (application != null) {
          claim(module.getPackages(), application, module, chain);
        }
      }
    }
  }

  /**
   * Adds what the loader of a layer loads: its own modules, and the packages that other modules
   * export to those. The rest is for look-up.
   */
  void addLoader(ClassLoader loader, ModuleLayer layer, LoaderChain chain) {
    List<ResolvedModule> own =
        inNameOrder(layer).stream()
            .filter(each -> layer.findLoader(each.name()) == loader)
            .toList();
    for (ModuleLayer each : withParents(layer)) {
      for (ResolvedModule resolved : inNameOrder(each)) {
        Module module = each.findModule(resolved.name()).orElseThrow();
        if (own.contains(resolved)) {
          add(resolved, new LoadedBy(loader, chain, PackageFilter.ALL, true));
          claim(module.getPackages(), loader, module, chain);
        } else if (!isOfTheJdk(resolved)) {
          Set<String> exported = exported(resolved, own);
          claim(exported, loader, module, chain);
          if (!ClassCache.outlives(module.getClassLoader(), loader)) {
            add(
                resolved,
                new LoadedBy(module.getClassLoader(), chain, only(exported, module), true));
          }
        }
      }
    }
  }

  private static void claim(
      Set<String> packages, ClassLoader loader, Module module, LoaderChain chain) {
    LoaderChain.Claim claim = new LoaderChain.Claim(loader, module);
    for (String name : packages) {
      chain.claim(name, claim);
    }
  }

  /** A loader goes by the descriptors: what is opened, or exported later, it does not find. */
  private static Set<String> exported(ResolvedModule module, List<ResolvedModule> candidates) {
    ModuleDescriptor descriptor = module.reference().descriptor();
    Set<String> packages = new HashSet<>();
    for (ResolvedModule reader : candidates) {
      if (reader.reads().contains(module)) {
        packages.addAll(descriptor.isAutomatic() ? descriptor.packages() : Set.of());
        for (ModuleDescriptor.Exports exports : descriptor.exports()) {
          if (!exports.isQualified()
              || (exports.targets().contains(reader.name())
                  && reader.configuration().equals(module.configuration()))) {
            packages.add(exports.source());
          }
        }
      }
    }
    return packages;
  }

  private static PackageFilter only(Set<String> packages, Module module) {
    List<String> included = new ArrayList<>();
    List<String> excluded = new ArrayList<>();
    for (String name : new TreeSet<>(module.getPackages())) {
      (packages.contains(name) ? included : excluded).add(name + ".");
    }
    return new PackageFilter(included, excluded);
  }

  /**
   * A loader does not tell its layer, but each of its classes does. One is loaded, and not
   * initialised.
   */
  static @Nullable ModuleLayer layerOf(ClassLoader loader, List<InputPath> paths) {
    for (InputPath path : paths) {
      try {
        for (ArchiveEntry entry : classesIn(path)) {
          String name = entry.name().substring(0, entry.name().length() - ".class".length());
          Class<?> type = loadOrNull(name.replace('/', '.'), loader);
          if (type != null && type.getClassLoader() == loader && type.getModule().isNamed()) {
            return type.getModule().getLayer();
          }
        }
      } catch (IOException | BadInputException e) {
        // It is reported when it is read.
      }
    }
    return null;
  }

  private static List<ArchiveEntry> classesIn(InputPath path) throws IOException {
    List<Problem> later = new ArrayList<>();
    Archive archive =
        Files.isDirectory(path.path())
            ? FolderArchive.open(path.path(), path.name(), later)
            : ZipArchive.open(path.path(), path.name(), null, new ReadBuffers(), later);
    return new ArchiveListing(archive, false, later).classes();
  }

  private static @Nullable Class<?> loadOrNull(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  private static Set<ModuleLayer> withParents(ModuleLayer layer) {
    Set<ModuleLayer> layers = new LinkedHashSet<>();
    Deque<ModuleLayer> pending = new ArrayDeque<>(List.of(layer));
    for (ModuleLayer each = pending.poll(); each != null; each = pending.poll()) {
      if (layers.add(each)) {
        pending.addAll(each.parents());
      }
    }
    return layers;
  }

  private static List<ResolvedModule> inNameOrder(ModuleLayer layer) {
    Map<String, ResolvedModule> byName = new TreeMap<>();
    for (ResolvedModule module : layer.configuration().modules()) {
      byName.put(module.name(), module);
    }
    return new ArrayList<>(byName.values());
  }

  /** jlink puts an application's modules into the run-time image too, so the name has to tell. */
  private static boolean isOfTheJdk(ResolvedModule module) {
    URI location = module.reference().location().orElse(null);
    return location != null
        && "jrt".equals(location.getScheme())
        && (module.name().startsWith("java.") || module.name().startsWith("jdk."));
  }

  private void add(ResolvedModule module, LoadedBy loadedBy) {
    if (isOfTheJdk(module)
        && module.reference().descriptor().packages().stream()
            .noneMatch(jdkPackages::includesPartOf)) {
      return;
    }
    ApplicationJarMatcher own =
        isOfTheJdk(module) || loadedBy.visible().isNothing()
            ? ApplicationJarMatcher.NONE
            : ApplicationJarMatcher.ALL;
    Set<String> sources = new LinkedHashSet<>();
    try {
      addPatches(module.reference(), sources);
      URI location = module.reference().location().orElse(null);
      String source = location == null ? null : FileUrls.sourceOf(location.toString());
      if (source != null) {
        sources.add(source);
      }
      for (String each : sources) {
        inputs.add(FileUrls.inputOf(each, Origin.MODULE).withOwn(own).withLoader(loadedBy));
      }
      if (location != null && "jrt".equals(location.getScheme())) {
        for (InputPath input : PathArguments.expand(location.toString(), problems)) {
          inputs.add(input.withOrigin(Origin.MODULE).withOwn(own).withLoader(loadedBy));
        }
      } else if (source == null) {
        problems.add(
            Problems.unreadable(
                "module " + module.name(),
                "is in no local file, so its classes cannot be listed; add the jar or folder that it comes from with IndexBuilder.add"));
      }
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      problems.add(Problems.of(e, "module " + module.name(), ""));
    }
  }

  /**
   * The JVM drops {@code --patch-module} from its properties, but a patched module's reader knows.
   */
  private static void addPatches(ModuleReference module, Set<String> sources) throws IOException {
    try (ModuleReader reader = module.open()) {
      if (!reader.getClass().getName().contains("Patch")) {
        return;
      }
      String own = FileUrls.sourceOf(module.location().map(URI::toString).orElse("none:"));
      for (String name : reader.list().filter(each -> each.endsWith(".class")).sorted().toList()) {
        String source =
            FileUrls.sourceOf(reader.find(name).map(URI::toString).orElse("none:"), name);
        if (source != null && !source.equals(own)) {
          sources.add(source);
        }
      }
    }
  }
}

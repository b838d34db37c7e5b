package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.cache.ClassCache;
import dev.postil.index.classpath.LoaderBehaviour.Question;
import dev.postil.index.store.PackageFilter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A class loader with its parents, and what is known of how they delegate. */
public final class LoaderChain {
  /** A loader takes the classes of a package from this module, and looks nowhere else. */
  public record Claim(ClassLoader by, Module module) {}

  private final ClassLoader loader;

  /** The nearest first. Neither list has the bootstrap loader. */
  private final List<ClassLoader> loaders = new ArrayList<>();

  private final List<LoaderBehaviour> behaviours = new ArrayList<>();
  private final Map<String, List<Claim>> claims = new HashMap<>();
  private boolean hasUnlistedPaths;

  /** With {@code withParents} false, nothing is ever asked of the loader. */
  LoaderChain(ClassLoader loader, boolean withParents) {
    this.loader = loader;
    for (ClassLoader each = loader; withParents && each != null; each = each.getParent()) {
      loaders.add(each);
      behaviours.add(LoaderBehaviour.of(each));
    }
  }

  public ClassLoader loader() {
    return loader;
  }

  /** A loader outside the chain is taken for a standard one. */
  public LoaderBehaviour behaviourOf(@Nullable ClassLoader member) {
    int index = indexOf(member);
    return index < loaders.size() ? behaviours.get(index) : LoaderBehaviour.STANDARD;
  }

  private int indexOf(@Nullable ClassLoader member) {
    int index = 0;
    while (index < loaders.size() && loaders.get(index) != member) {
      index++;
    }
    return index;
  }

  /** How to learn which of two copies of a class the chain takes. */
  public Question copies() {
    Question question = Question.NONE;
    for (LoaderBehaviour each : behaviours) {
      question = question.or(each.copies());
    }
    return question;
  }

  /** How to learn whether the loaders below this one hide a class of it. */
  public Question hiding(@Nullable ClassLoader definer) {
    Question question = Question.NONE;
    for (LoaderBehaviour below : behaviours.subList(0, indexOf(definer))) {
      question = question.or(below.hiding());
    }
    return question;
  }

  /** Whether all the loaders are known by name. */
  public boolean isKnown() {
    for (LoaderBehaviour each : behaviours) {
      if (!each.known()) {
        return false;
      }
    }
    return true;
  }

  /** Whether a scan of it may leave out classes of a path, which another loader may then have. */
  public boolean mayLeaveOut() {
    return loaders.isEmpty() || !claims.isEmpty() || hiding(null) != Question.NONE;
  }

  void noteUnlistedPaths() {
    hasUnlistedPaths = true;
  }

  /** Whether a loader's paths were found by asking for resources, so that there may be more. */
  public boolean hasUnlistedPaths() {
    return hasUnlistedPaths;
  }

  void claim(String packageName, Claim claim) {
    claims.putIfAbsent(packageName, new ArrayList<>(1));
    requireNonNull(claims.get(packageName)).add(claim);
  }

  /** Whether a module takes any package away from a loader's paths. */
  public boolean hasClaims() {
    return !claims.isEmpty();
  }

  /** The modules that take this package away from a loader's paths, by itself or a child of it. */
  public List<Module> modulesThatShutOut(String packageName, @Nullable ClassLoader definer) {
    List<Module> modules = new ArrayList<>(0);
    for (Claim claim : claims.getOrDefault(packageName, List.of())) {
      if (ClassCache.outlives(definer, claim.by())) {
        modules.add(claim.module());
      }
    }
    return modules;
  }

  /** The wanted packages in which a loader has defined classes so far, proxies aside. */
  public static Set<String> definedPackages(ClassLoader loader, PackageFilter wanted) {
    Set<String> names = new TreeSet<>();
    for (Package each : loader.getDefinedPackages()) {
      String name = each.getName();
      if (wanted.includesPartOf(name)
          && !name.startsWith("jdk.proxy")
          && !name.startsWith("com.sun.proxy")) {
        names.add(name);
      }
    }
    return names;
  }
}

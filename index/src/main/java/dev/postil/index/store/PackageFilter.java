package dev.postil.index.store;

import dev.postil.index.descriptor.PackageNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The packages whose classes are reported. Classes outside it serve only for looking types up.
 *
 * <p>A prefix is the name of a package or a class, and a dot; or empty for all. The longest prefix
 * that {@linkplain PackageNames#covers covers} a class decides.
 */
public record PackageFilter(List<String> included, List<String> excluded) {
  public static final PackageFilter ALL = new PackageFilter(List.of(""), List.of());
  public static final PackageFilter NOTHING = new PackageFilter(List.of(), List.of());

  /** These packages and those below them. */
  public static PackageFilter of(Collection<String> packages) {
    Set<String> prefixes = new TreeSet<>();
    for (String name : packages) {
      prefixes.add(name.isEmpty() ? "" : name.concat("."));
    }
    return NOTHING.or(new PackageFilter(List.copyOf(prefixes), List.of()));
  }

  public boolean isAll() {
    return excluded.isEmpty() && included.contains("");
  }

  public boolean isNothing() {
    return included.isEmpty();
  }

  public boolean includes(String binaryName) {
    return longestMatch(included, binaryName) > longestMatch(excluded, binaryName);
  }

  public boolean includesPackage(String name) {
    return includes(name.isEmpty() ? "" : name.concat("."));
  }

  /** As {@link #includesPackage}, or a prefix looks like the name of a class in that package. */
  public boolean includesPartOf(String packageName) {
    String start = packageName.isEmpty() ? "" : packageName.concat(".");
    for (String prefix : included) {
      if (prefix.length() > start.length()
          && prefix.startsWith(start)
          && !Character.isLowerCase(prefix.charAt(start.length()))) {
        return true;
      }
    }
    return includes(start);
  }

  /** The same filter for internal names, which have slashes for dots. */
  public PackageFilter asFolders() {
    return new PackageFilter(withSlashes(included), withSlashes(excluded));
  }

  private static List<String> withSlashes(List<String> prefixes) {
    List<String> folders = new ArrayList<>(prefixes.size());
    for (String prefix : prefixes) {
      folders.add(prefix.replace('.', '/'));
    }
    return folders;
  }

  private static int longestMatch(List<String> prefixes, String name) {
    int longest = -1;
    for (int i = 0; i < prefixes.size(); i++) {
      if (PackageNames.covers(prefixes.get(i), name)) {
        longest = Math.max(longest, prefixes.get(i).length());
      }
    }
    return longest;
  }

  public PackageFilter or(PackageFilter other) {
    return combine(other, true, true, true);
  }

  public PackageFilter and(PackageFilter other) {
    return other.isAll() ? this : isAll() ? other : combine(other, false, true, false);
  }

  public PackageFilter andNot(PackageFilter other) {
    return other.isNothing() ? this : combine(other, true, false, false);
  }

  /** The flags say what becomes of a package that is in only this filter, both, or the other. */
  private PackageFilter combine(
      PackageFilter other, boolean onlyHere, boolean inBoth, boolean onlyThere) {
    Map<String, String> prefixes = new TreeMap<>();
    for (List<String> each : List.of(included, excluded, other.included, other.excluded)) {
      for (String prefix : each) {
        prefixes.put(
            prefix.replace('$', '/'), prefix); // So a nested class sorts after its outer one.
      }
    }
    PackageFilter combined = new PackageFilter(new ArrayList<>(), new ArrayList<>());
    // A package sorts before those below it, so only the prefixes that change something are kept.
    for (String prefix : prefixes.values()) {
      boolean there = other.includes(prefix);
      boolean wanted = includes(prefix) ? (there ? inBoth : onlyHere) : there && onlyThere;
      if (wanted != combined.includes(prefix)) {
        (wanted ? combined.included : combined.excluded).add(prefix);
      }
    }
    return combined;
  }
}

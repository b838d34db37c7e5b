package dev.postil.index.store;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The packages whose classes are reported. Classes outside it serve only for looking types up.
 *
 * @param prefixes what a binary name may start with: a package and a dot, or nothing
 */
public record PackageFilter(List<String> prefixes) {
  public static final PackageFilter ALL = new PackageFilter(List.of(""));
  public static final PackageFilter NOTHING = new PackageFilter(List.of());

  /** These packages and those below them. */
  public static PackageFilter of(Collection<String> packages) {
    Set<String> prefixes = new TreeSet<>();
    for (String name : packages) {
      prefixes.add(name.isEmpty() ? "" : name + ".");
    }
    return new PackageFilter(List.copyOf(prefixes));
  }

  public boolean isAll() {
    return prefixes.contains("");
  }

  public boolean isNothing() {
    return prefixes.isEmpty();
  }

  public boolean includes(String binaryName) {
    for (String prefix : prefixes) {
      if (binaryName.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  public PackageFilter or(PackageFilter other) {
    Set<String> either = new TreeSet<>(prefixes);
    either.addAll(other.prefixes);
    return new PackageFilter(List.copyOf(either));
  }

  public PackageFilter and(PackageFilter other) {
    Set<String> both = new TreeSet<>();
    for (String prefix : prefixes) {
      if (other.includes(prefix)) {
        both.add(prefix);
      }
    }
    for (String prefix : other.prefixes) {
      if (includes(prefix)) {
        both.add(prefix);
      }
    }
    return new PackageFilter(List.copyOf(both));
  }
}

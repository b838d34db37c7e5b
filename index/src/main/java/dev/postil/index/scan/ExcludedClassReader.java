package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.ExcludedClassEntries;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds by name the class files that a package filter passed over, and has their roots read them.
 */
final class ExcludedClassReader {
  /** A class that was listed. Its path has dots for slashes, and no extension. */
  private record Listed(RootScan scan, String path, ArchiveEntry entry) {}

  private final ReadBuffers buffers;
  private final List<Problem> problems;

  /** By simple name, since in a searched folder a class's name may be only the end of its path. */
  private final Map<String, List<Listed>> listed = new HashMap<>();

  private final List<RootScan> partlyListedFolders = new ArrayList<>();

  /**
   * The jars with classes that were not even listed, and those classes numbered across all of them.
   */
  private final List<RootScan> jars = new ArrayList<>();

  private final int[] jarOf;
  private final int[] firstOfJar;

  /** Chains of those numbers by hash; both tables hold 1 more than the number. */
  private final int[] heads;

  private final int[] next;

  ExcludedClassReader(List<RootScan> scans, ReadBuffers buffers, List<Problem> problems) {
    this.buffers = buffers;
    this.problems = problems;
    firstOfJar = new int[scans.size() + 1];
    for (RootScan scan : scans) {
      PackageRoot root = scan.partlyRead();
      if (root != null) {
        addListed(scan, root);
        if (root.archive() instanceof FolderArchive folder && folder.isPartlyListed()) {
          partlyListedFolders.add(scan);
        } else if (root.archive() instanceof ZipArchive zip && zip.filtered().size() > 0) {
          firstOfJar[jars.size() + 1] = firstOfJar[jars.size()] + zip.filtered().size();
          jars.add(scan);
        }
      }
    }
    next = new int[firstOfJar[jars.size()]];
    jarOf = new int[next.length];
    heads = new int[Integer.highestOneBit(next.length | 1)];
    for (int jar = 0; jar < jars.size(); jar++) {
      link(jar, zipOf(jar).filtered());
    }
  }

  private void addListed(RootScan scan, PackageRoot root) {
    for (ArchiveEntry entry : scan.unread()) {
      String path = root.expectedName(entry).replace('/', '.');
      listed.putIfAbsent(simpleName(path), new ArrayList<>(1));
      requireNonNull(listed.get(simpleName(path))).add(new Listed(scan, path, entry));
    }
  }

  private void link(int jar, ExcludedClassEntries filtered) {
    for (int index = 0, number = firstOfJar[jar]; index < filtered.size(); index++, number++) {
      int bucket = filtered.hash(index) & (heads.length - 1);
      jarOf[number] = jar;
      next[number] = heads[bucket];
      heads[bucket] = number + 1;
    }
  }

  private ZipArchive zipOf(int jar) {
    return (ZipArchive) requireNonNull(jars.get(jar).partlyRead()).archive();
  }

  private static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Submits every copy of these classes, and returns the names of which there is none. */
  Set<String> read(Set<String> names) {
    Map<RootScan, List<ArchiveEntry>> found = new LinkedHashMap<>();
    Set<String> missing = new LinkedHashSet<>(names);
    Map<Integer, BitSet> candidates = new TreeMap<>();
    for (String name : names) {
      String file = name.replace('.', '/').concat(".class");
      boolean isListed = findListed(name, found);
      if (findInFolders(file, found) || isListed) {
        missing.remove(name);
      }
      findInJars(ExcludedClassEntries.hash(file), candidates);
    }
    for (Map.Entry<Integer, BitSet> jar : candidates.entrySet()) {
      for (ArchiveEntry entry : list(zipOf(jar.getKey()), jar.getValue())) {
        String name =
            entry.name().substring(0, entry.name().length() - ".class".length()).replace('/', '.');
        // Another name may have the same hash.
        if (names.contains(name) && !entry.renamed()) {
          missing.remove(name);
          add(found, jars.get(jar.getKey()), entry);
        }
      }
    }
    for (Map.Entry<RootScan, List<ArchiveEntry>> each : found.entrySet()) {
      each.getKey().read(each.getValue(), false);
    }
    return missing;
  }

  private boolean findListed(String name, Map<RootScan, List<ArchiveEntry>> found) {
    boolean any = false;
    for (Iterator<Listed> all = listed.getOrDefault(simpleName(name), List.of()).iterator();
        all.hasNext(); ) {
      Listed each = all.next();
      if (each.path().equals(name)
          || (each.scan().keepsMisplaced() && each.path().endsWith("." + name))) {
        all.remove();
        add(found, each.scan(), each.entry());
        any = true;
      }
    }
    return any;
  }

  private boolean findInFolders(String file, Map<RootScan, List<ArchiveEntry>> found) {
    boolean any = false;
    for (RootScan scan : partlyListedFolders) {
      ArchiveEntry entry =
          ((FolderArchive) requireNonNull(scan.partlyRead()).archive()).findUnlisted(file);
      if (entry != null) {
        add(found, scan, entry);
        any = true;
      }
    }
    return any;
  }

  private void findInJars(int hash, Map<Integer, BitSet> candidates) {
    for (int number = heads[hash & (heads.length - 1)] - 1;
        number >= 0;
        number = next[number] - 1) {
      int jar = jarOf[number];
      if (zipOf(jar).filtered().hash(number - firstOfJar[jar]) == hash) {
        candidates.putIfAbsent(jar, new BitSet());
        requireNonNull(candidates.get(jar)).set(number - firstOfJar[jar]);
      }
    }
  }

  private List<ArchiveEntry> list(ZipArchive zip, BitSet indexes) {
    try {
      return zip.listFiltered(indexes, buffers);
    } catch (IOException | BadInputException e) {
      problems.add(Problems.of(e, zip.name(), ""));
      return List.of();
    }
  }

  private static void add(
      Map<RootScan, List<ArchiveEntry>> found, RootScan scan, ArchiveEntry entry) {
    found.putIfAbsent(scan, new ArrayList<>());
    requireNonNull(found.get(scan)).add(entry);
  }
}

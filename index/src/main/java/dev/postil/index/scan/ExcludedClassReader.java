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
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds by name the class files that a package filter passed over, and has their roots read them.
 */
final class ExcludedClassReader {
  /**
   * An unread class file that has an entry in its archive's listing. Its path has dots for slashes,
   * and no extension.
   */
  private record Listed(RootScan scan, String path, ArchiveEntry entry) {}

  private final ReadBuffers buffers;
  private final List<Problem> problems;

  /**
   * The listed classes by simple name. The full name is no key, since in a folder such as {@code
   * target} it is only the end of the path.
   */
  private final Map<String, List<Listed>> listed = new HashMap<>();

  private final List<RootScan> partlyListedFolders = new ArrayList<>();

  private final @Nullable ExcludedClassEntries excluded;

  /**
   * The jars that keep unread classes only as hashes, each by the number that its first has in
   * {@link ExcludedClassEntries}.
   */
  private final NavigableMap<Integer, RootScan> jars = new TreeMap<>();

  ExcludedClassReader(
      List<RootScan> scans,
      @Nullable ExcludedClassEntries excluded,
      ReadBuffers buffers,
      List<Problem> problems) {
    this.excluded = excluded;
    this.buffers = buffers;
    this.problems = problems;
    for (RootScan scan : scans) {
      PackageRoot root = scan.partlyRead();
      if (root != null) {
        addListed(scan, root);
        if (root.archive() instanceof FolderArchive folder && folder.isPartlyListed()) {
          partlyListedFolders.add(scan);
        } else if (root.archive() instanceof ZipArchive zip && zip.excludedCount() > 0) {
          jars.put(zip.firstExcluded(), scan);
        }
      }
    }
  }

  private void addListed(RootScan scan, PackageRoot root) {
    for (ArchiveEntry entry : scan.unread()) {
      String path = root.expectedName(entry).replace('/', '.');
      listed.putIfAbsent(simpleName(path), new ArrayList<>(1));
      requireNonNull(listed.get(simpleName(path))).add(new Listed(scan, path, entry));
    }
  }

  private static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Submits every copy of these classes for reading, and returns the names that have no copy. */
  Set<String> read(Set<String> names) {
    Map<RootScan, List<ArchiveEntry>> found = new LinkedHashMap<>();
    Set<String> missing = new LinkedHashSet<>(names);
    BitSet candidates = new BitSet();
    Map<String, String> nameOfFile = new HashMap<>();
    for (String name : names) {
      String file = name.replace('.', '/').concat(".class");
      boolean isListed = !listed.isEmpty() && findListed(name, found);
      if (findInFolders(file, found) || isListed) {
        missing.remove(name);
      }
      if (excluded != null) {
        excluded.find(file, candidates);
        nameOfFile.put(file, name);
      }
    }
    for (int number = candidates.nextSetBit(0); number >= 0; ) {
      // Find the jar of this candidate. There is none if another reader has it, or it was skipped.
      Map.Entry<Integer, RootScan> jar = jars.floorEntry(number);
      int end = jar == null ? 0 : jar.getKey() + zipOf(jar.getValue()).excludedCount();
      if (jar != null && number < end) {
        for (ArchiveEntry entry : list(zipOf(jar.getValue()), candidates.get(jar.getKey(), end))) {
          String name = nameOfFile.get(entry.name());
          if (name != null && !entry.renamed()) {
            missing.remove(name);
            add(found, jar.getValue(), entry);
          }
        }
      }
      number = candidates.nextSetBit(Math.max(end, number + 1));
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

  private static ZipArchive zipOf(RootScan jar) {
    return (ZipArchive) requireNonNull(jar.partlyRead()).archive();
  }

  private List<ArchiveEntry> list(ZipArchive zip, BitSet indexes) {
    try {
      return zip.listExcluded(indexes, buffers);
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

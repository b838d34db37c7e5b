package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.archive.Entry;
import dev.postil.index.archive.Folder;
import dev.postil.index.classpath.Root;
import dev.postil.index.fault.Fault;
import dev.postil.index.store.ClassRecord;
import dev.postil.index.store.Place;
import dev.postil.index.store.Scope;
import dev.postil.index.store.Segment;
import dev.postil.index.text.JarManifest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The reading of one root, from the choice of its entries to the finished {@link Place}. */
final class PlaceScan {
  private static final String MODULE_INFO = "module-info";

  private final String source;
  private final Scope scope;
  private final JarManifest manifest;
  private final boolean folder;
  private final boolean searched;
  private final List<Chunk> chunks = new ArrayList<>();
  private List<Segment> ready = List.of();

  /** Only under a package filter: the root, and by file name the classes that were passed over. */
  private @Nullable Root filtered;

  private final Map<String, List<Unread>> unread = new HashMap<>();

  /** The path has dots for slashes, and no extension. */
  private record Unread(String path, Entry entry, int version) {}

  /** A place from a saved index. */
  PlaceScan(Place saved, Scope scope) {
    this.source = saved.source();
    this.scope = saved.scope().and(scope);
    this.manifest = saved.manifest();
    this.folder = false;
    this.searched = false;
    this.ready = saved.segments();
  }

  PlaceScan(Root root, Scope scope, ScanOptions options, Workers workers, List<Fault> faults) {
    this.source = root.source();
    this.scope = scope;
    this.manifest = root.manifest().packageFacts();
    this.folder = root.archive() instanceof Folder;
    this.searched = root.searched();
    int newest = !root.manifest().isMultiRelease() ? 0 : options.newestVersion();
    Map<Integer, List<Entry>> versions = byVersion(root, newest, faults);
    List<Segment> embedded = folder ? null : EmbeddedIndex.segments(root, faults);
    if (embedded != null) {
      ready = upTo(newest, embedded, options);
      return;
    }
    filtered = options.scope().isAll() || !pathsAreNames(root, options, workers) ? null : root;
    for (Map.Entry<Integer, List<Entry>> each : versions.entrySet()) {
      int version = options.release() == 0 ? each.getKey() : 0;
      List<Entry> entries =
          filtered == null ? each.getValue() : filter(root, each.getValue(), version, options);
      for (int start = 0; start < entries.size(); start += Chunk.SIZE) {
        Chunk chunk =
            new Chunk(
                root,
                entries.subList(start, Math.min(entries.size(), start + Chunk.SIZE)),
                version);
        chunks.add(chunk);
        workers.submit(chunk);
      }
    }
  }

  /** Once a release is chosen, its classes hold on whatever JDK opens the saved index. */
  static List<Segment> upTo(int newest, List<Segment> segments, ScanOptions options) {
    List<Segment> kept = new ArrayList<>();
    for (Segment segment : segments) {
      if (segment.version() <= newest) {
        kept.add(options.release() == 0 ? segment : segment.asBase());
      }
    }
    return kept;
  }

  /** Newest first, since the first class of a name wins. */
  private Map<Integer, List<Entry>> byVersion(Root root, int newest, List<Fault> faults) {
    TreeMap<Integer, List<Entry>> versions = new TreeMap<>();
    List<Entry> base = new ArrayList<>(root.classes().size());
    versions.put(0, base);
    Entry ignored = null;
    for (Entry entry : root.classes()) {
      int version = root.versionOf(entry);
      if (version == 0) {
        base.add(entry);
      } else if (version > 0 && version <= newest) {
        versions.putIfAbsent(version, new ArrayList<>());
        requireNonNull(versions.get(version)).add(entry);
      } else if (ignored == null
          && !entry.name().endsWith("/module-info.class")
          && (version < 0 || !root.manifest().isMultiRelease())) {
        ignored = entry;
      }
    }
    if (ignored != null) {
      faults.add(
          Fault.skipped(
              root.archive().name(),
              ignored.name(),
              "is left out with its like, as the JVM leaves it: it is in no release of a jar marked Multi-Release"));
    }
    return versions.descendingMap();
  }

  /**
   * Whether the filter can go by paths. It cannot where packages start further up or down, as in
   * {@code target}. One class tells: one that is wanted anyway, if there is any.
   */
  private static boolean pathsAreNames(Root root, ScanOptions options, Workers workers) {
    if (!root.searched()) {
      return true;
    }
    for (Scope among : List.of(options.scope(), Scope.ALL)) {
      for (Entry entry : root.classes()) {
        String name = root.expectedName(entry).replace('/', '.');
        if (root.versionOf(entry) == 0 && among.includes(name) && !name.equals(MODULE_INFO)) {
          Chunk sample = new Chunk(root, List.of(entry), 0);
          workers.readHere(sample);
          if (sample.placed != null || sample.strays != null) {
            return sample.placed != null;
          }
        }
      }
    }
    return false;
  }

  private List<Entry> filter(Root root, List<Entry> entries, int version, ScanOptions options) {
    List<Entry> wanted = new ArrayList<>();
    for (Entry entry : entries) {
      String name = root.expectedName(entry).replace('/', '.');
      if (name.equals(MODULE_INFO) || mayBeIn(options.scope(), name)) {
        wanted.add(entry);
      } else {
        unread
            .computeIfAbsent(lastPart(name), each -> new ArrayList<>(1))
            .add(new Unread(name, entry, version));
      }
    }
    return wanted;
  }

  /** A folder of packages may hold more of them further down. */
  private boolean mayBeIn(Scope scope, String path) {
    for (String prefix : scope.prefixes()) {
      if (path.startsWith(prefix) || (folder && searched && path.contains("." + prefix))) {
        return true;
      }
    }
    return false;
  }

  /** Reads each version of a class that the filter passed over, if it is here. */
  List<ClassRecord> readLate(String name, Tools tools) {
    List<ClassRecord> records = new ArrayList<>(0);
    Iterator<Unread> namesakes = unread.getOrDefault(lastPart(name), List.of()).iterator();
    while (namesakes.hasNext()) {
      Unread each = namesakes.next();
      boolean exact = each.path().equals(name);
      if (!exact && !(folder && searched && each.path().endsWith("." + name))) {
        continue;
      }
      Chunk chunk = new Chunk(requireNonNull(filtered), List.of(each.entry()), each.version());
      chunk.read(tools);
      Segment read = chunk.placed != null ? chunk.placed : chunk.strays;
      if (!exact && read != null && !read.name(0).equals(name)) {
        continue; // Another class, which is read when it is asked for.
      }
      namesakes.remove();
      chunks.add(chunk);
      if (read != null) {
        records.add(read.record(0));
      }
    }
    return records;
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  boolean hasUnread() {
    return !unread.isEmpty();
  }

  /**
   * Where a root is searched, strays count in a folder, which may be above the packages, and in an
   * archive that has nothing else.
   */
  Place finish(List<Fault> faults) {
    return finish(folder, faults);
  }

  Place finishAsArchive(List<Fault> faults) {
    return finish(false, faults);
  }

  private Place finish(boolean keepStrays, List<Fault> faults) {
    List<Segment> segments = new ArrayList<>(ready);
    List<Segment> strays = new ArrayList<>();
    List<String> strayEntries = new ArrayList<>();
    for (Chunk chunk : chunks) {
      faults.addAll(chunk.faults);
      strayEntries.addAll(chunk.strayEntries);
      if (chunk.placed != null) {
        segments.add(chunk.placed);
      }
      if (chunk.strays != null) {
        strays.add(chunk.strays);
      }
    }
    if (searched && (keepStrays || (segments.isEmpty() && filtered == null))) {
      segments.addAll(strays);
    } else if (!strays.isEmpty()) {
      String others =
          strayEntries.size() == 1 ? "" : " (and " + (strayEntries.size() - 1) + " more)";
      faults.add(
          Fault.skipped(
              source,
              strayEntries.get(0),
              "is left out, as the JVM leaves it: its path is not its class's name" + others));
    }
    return new Place(source, scope, manifest, segments);
  }
}

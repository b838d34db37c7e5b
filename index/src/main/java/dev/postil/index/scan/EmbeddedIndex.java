package dev.postil.index.scan;

import dev.postil.index.archive.Buffers;
import dev.postil.index.archive.Entry;
import dev.postil.index.archive.EntryReader;
import dev.postil.index.archive.Folder;
import dev.postil.index.classpath.Root;
import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
import dev.postil.index.fault.Limits;
import dev.postil.index.store.Catalog;
import dev.postil.index.store.IndexReader;
import dev.postil.index.store.IndexWriter;
import dev.postil.index.store.Place;
import dev.postil.index.store.Scope;
import dev.postil.index.store.Segment;
import dev.postil.index.text.JarManifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The index that a build puts into a jar, so that a scan need not read that jar's classes. */
public final class EmbeddedIndex {
  private EmbeddedIndex() {}

  /** The index's segments if it still matches the root's entries; otherwise null. */
  static @Nullable List<Segment> segments(Root root, List<Fault> faults) {
    Entry entry = root.embeddedIndex();
    if (entry == null || root.classes().isEmpty()) {
      return null;
    }
    try {
      Catalog catalog = IndexReader.read(root.archive().read(entry));
      long fingerprint = 0;
      for (Entry each : root.classes()) {
        fingerprint +=
            fingerprint(each.name().substring(root.prefix().length()), each.crc(), each.size());
      }
      // A class that was damaged at build time must be reported again, under the jar's name.
      boolean usable =
          catalog.fingerprint() == fingerprint
              && catalog.places().size() == 1
              && catalog.faults().isEmpty();
      return usable ? catalog.places().get(0).segments() : null;
    } catch (IOException | BadInput | OutOfMemoryError e) {
      Fault fault =
          Fault.skipped(
              root.archive().name(),
              entry.name(),
              Fault.of(e, "", "").message() + "; the classes were read instead");
      // The roots of one archive may share the entry.
      if (faults.isEmpty() || !faults.get(faults.size() - 1).equals(fault)) {
        faults.add(fault);
      }
      return null;
    }
  }

  /** Terms are added, so the order in which a packer wrote the entries does not matter. */
  private static long fingerprint(String name, int crc, long size) {
    long hash = size << 32 ^ (crc & 0xFFFFFFFFL);
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + name.charAt(i);
    }
    return (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L;
  }

  /**
   * Indexes a folder of classes into its own {@code META-INF}, and returns what could not be read.
   */
  public static List<Fault> write(Path classes) throws IOException {
    List<Fault> faults = new ArrayList<>();
    Folder folder = Folder.open(classes, classes.toString(), faults);
    List<Entry> entries =
        folder.entries().stream().filter(entry -> entry.name().endsWith(".class")).toList();
    // Whether the jar is multi-release is settled later, so all versions are kept.
    JarManifest manifest = new JarManifest(Map.of("multi-release", "true"), Map.of());
    Root root = new Root(folder, "", folder.name(), manifest, entries, null, true);
    ScanOptions options =
        new ScanOptions(Scope.ALL, 0, Runtime.getRuntime().availableProcessors(), true, null);
    Place place;
    try (Workers workers = new Workers(options)) {
      PlaceScan scan = new PlaceScan(root, Scope.ALL, options, workers, faults);
      workers.drain();
      // No path is stored, so that the build is the same in any folder.
      place = new Place("", Scope.ALL, JarManifest.NONE, scan.finishAsArchive(faults).segments());
    }
    List<Fault> stored =
        faults.stream()
            .map(fault -> new Fault(fault.kind(), "", fault.entry(), fault.message()))
            .toList();
    Path file = classes.resolve(Root.EMBEDDED_INDEX);
    Files.createDirectories(file.getParent());
    IndexWriter.save(
        new Catalog(List.of(place), stored, 0, faults.isEmpty() ? fingerprint(folder, entries) : 0),
        file);
    return faults;
  }

  private static long fingerprint(Folder folder, List<Entry> entries) throws IOException {
    long sum = 0;
    try (EntryReader files = folder.reader(new Buffers())) {
      for (Entry entry : entries) {
        int length = files.read(entry, Limits.ENTRY_BYTES);
        CRC32 crc = new CRC32();
        crc.update(files.buffer(), 0, length);
        sum += fingerprint(entry.name(), (int) crc.getValue(), length);
      }
    }
    return sum;
  }
}

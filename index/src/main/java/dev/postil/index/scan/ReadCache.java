package dev.postil.index.scan;

import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.store.Segment;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what checks have read of libraries, so that the modules of a build need not each read them
 * again. It goes by the checksums of the class files, and gives way when memory is short.
 */
public final class ReadCache {
  /** Some class files of a jar. */
  record Key(String source, int count, long checksums) {}

  /** What an observer is told of a class file. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Observed(int nameHash, int[] constants) {}

  /** The classes, and what was observed of each file in turn. */
  record Read(Segment segment, List<Observed> files) {}

  private final Map<Key, SoftReference<Read>> reads = new ConcurrentHashMap<>();

  /** Makes an empty one. */
  public ReadCache() {}

  /** Null for own classes, which change, and for a folder, which has no checksums. */
  static @Nullable Key keyOf(PackageRoot root, List<ArchiveEntry> entries) {
    if (root.own() || !(root.archive() instanceof ZipArchive)) {
      return null;
    }
    long hash = 0;
    for (ArchiveEntry entry : entries) {
      long file = (long) entry.name().hashCode() << 32 ^ (entry.crc() & 0xFFFFFFFFL);
      hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + file;
    }
    return new Key(root.source(), entries.size(), hash);
  }

  @Nullable Read get(Key key) {
    SoftReference<Read> known = reads.get(key);
    return known == null ? null : known.get();
  }

  void put(Key key, Read read) {
    reads.put(key, new SoftReference<>(read));
  }
}

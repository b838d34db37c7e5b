package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.archive.Entry;
import dev.postil.index.archive.EntryReader;
import dev.postil.index.classfile.ClassReader;
import dev.postil.index.classpath.Root;
import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
import dev.postil.index.fault.Limits;
import dev.postil.index.store.Segment;
import dev.postil.index.store.SegmentBuilder;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run of class files from one root. Its bounds do not depend on the number of threads. */
final class Chunk {
  static final int SIZE = 256;

  private final int version;
  private List<Entry> entries;
  private @Nullable Root root;

  final List<Fault> faults = new ArrayList<>(0);

  /**
   * Entries whose path is not their class's name, so that the JVM would not load them from here.
   */
  final List<String> strayEntries = new ArrayList<>(0);

  @Nullable Segment placed;
  @Nullable Segment strays;

  Chunk(Root root, List<Entry> entries, int version) {
    this.root = root;
    this.entries = entries;
    this.version = version;
  }

  int size() {
    return entries.size();
  }

  /** Reads the classes, then lets go of the archive. */
  void read(Tools tools) {
    ClassReader reader = tools.reader();
    Root from = requireNonNull(root);
    SegmentBuilder inPlace = tools.segment();
    SegmentBuilder elsewhere = null;
    try (EntryReader files = from.archive().reader(tools.buffers())) {
      for (Entry entry : entries) {
        try {
          int length = files.read(entry, Limits.ENTRY_BYTES);
          reader.open(files.buffer(), length);
          boolean stray =
              !reader.hasAsciiName(
                      entry.name(),
                      from.prefix().length(),
                      entry.name().length() - ".class".length())
                  && !isNamedFor(from.expectedName(entry), reader.name());
          if (stray && elsewhere == null) {
            elsewhere = new SegmentBuilder();
          }
          String slip = reader.copyTo(stray ? requireNonNull(elsewhere) : inPlace);
          if (stray) {
            strayEntries.add(entry.name());
          }
          if (slip != null) {
            faults.add(Fault.skipped(from.archive().name(), entry.name(), slip));
          }
        } catch (IOException | BadInput | OutOfMemoryError e) {
          inPlace.dropUnfinished();
          if (elsewhere != null) {
            elsewhere.dropUnfinished();
          }
          faults.add(Fault.of(e, from.archive().name(), entry.name()));
        }
      }
      placed = inPlace.isEmpty() ? null : inPlace.build(version);
      strays = elsewhere == null || elsewhere.isEmpty() ? null : elsewhere.build(version);
    } catch (IOException | OutOfMemoryError e) {
      faults.add(Fault.of(e, from.archive().name(), ""));
    }
    inPlace.clear();
    root = null;
    entries = List.of();
  }

  /** Packers and file systems re-encode letters outside ASCII, so those are not compared. */
  private static boolean isNamedFor(String path, String className) {
    return path.equals(className)
        || (!isAscii(className) && asciiOf(path).equals(asciiOf(className)));
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  private static String asciiOf(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replaceAll("[^\\x00-\\x3E\\x40-\\x7F]+", "?");
  }
}

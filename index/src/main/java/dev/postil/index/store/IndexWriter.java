package dev.postil.index.store;

import dev.postil.index.fault.Fault;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a saved index. The same catalog gives the same bytes. */
public final class IndexWriter {
  private IndexWriter() {}

  /** Writes beside {@code file} and then renames, so that the file is always whole. */
  public static void save(Catalog catalog, Path file) throws IOException {
    Bytes bytes = encode(catalog);
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "is not a regular file");
    }
    if (!Files.isDirectory(target.resolveSibling("."))) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    }
    // Not createTempFile, which would leave the index readable by its owner alone.
    Path partial =
        target.resolveSibling(
            ".postil-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes.array, 0, bytes.length);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        channel.force(false);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static Bytes encode(Catalog catalog) {
    List<Segment> segments = new ArrayList<>();
    for (Place place : catalog.places()) {
      segments.addAll(place.segments());
    }
    List<String> types = annotationTypes(segments);
    Iterator<Bytes> encoded =
        segments.parallelStream().map(segment -> encode(segment, types)).toList().iterator();
    Bytes out = new Bytes(1 << 16);
    out.bytes(IndexReader.MAGIC, 0, IndexReader.MAGIC.length);
    out.fixed(IndexReader.FORMAT);
    out.number(catalog.release());
    out.fixed((int) (catalog.fingerprint() >>> 32));
    out.fixed((int) catalog.fingerprint());
    out.number(catalog.faults().size());
    for (Fault fault : catalog.faults()) {
      out.number(IndexReader.FAULT_KINDS.indexOf(fault.kind()));
      out.text(fault.source());
      out.text(fault.entry());
      out.text(fault.message());
    }
    out.number(types.size());
    types.forEach(out::text);
    out.number(catalog.places().size());
    for (Place place : catalog.places()) {
      writeHead(place, out);
      out.number(place.segments().size());
      for (int i = 0; i < place.segments().size(); i++) {
        out.append(encoded.next());
      }
    }
    out.fixed(IndexReader.checksum(out.array, out.length));
    return out;
  }

  /** In name order. */
  private static List<String> annotationTypes(List<Segment> segments) {
    Set<String> types = new TreeSet<>();
    for (Segment segment : segments) {
      types.addAll(segment.users().keySet());
    }
    return List.copyOf(types);
  }

  private static void writeHead(Place place, Bytes out) {
    out.text(place.source());
    out.number(place.scope().prefixes().size());
    place.scope().prefixes().forEach(out::text);
    writeSection(place.manifest().main(), out);
    out.number(place.manifest().packages().size());
    for (var section : new TreeMap<>(place.manifest().packages()).entrySet()) {
      out.text(section.getKey());
      writeSection(section.getValue(), out);
    }
  }

  private static void writeSection(Map<String, String> section, Bytes out) {
    out.number(section.size());
    for (Map.Entry<String, String> attribute : new TreeMap<>(section).entrySet()) {
      out.text(attribute.getKey());
      out.text(attribute.getValue());
    }
  }

  private static Bytes encode(Segment segment, List<String> types) {
    Bytes out = new Bytes(1 << 14);
    out.number(segment.version());
    out.number(segment.size());
    for (int i = 0; i < segment.size(); i++) {
      out.fixed(segment.nameHash(i));
    }
    out.number(segment.users().size());
    for (Map.Entry<String, BitSet> users : segment.users().entrySet()) {
      byte[] bits = users.getValue().toByteArray();
      out.number(Collections.binarySearch(types, users.getKey()));
      out.number(bits.length);
      out.bytes(bits, 0, bits.length);
    }
    segment.main().writeTo(out);
    segment.rareStrings().writeTo(out);
    return out;
  }
}

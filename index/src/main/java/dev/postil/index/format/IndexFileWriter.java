package dev.postil.index.format;

import dev.postil.index.Problem;
import dev.postil.index.store.ByteWriter;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.Segment;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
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

/** Writes a saved index. The same contents give the same bytes. */
public final class IndexFileWriter {
  private IndexFileWriter() {}

  /** Writes beside {@code file} and then renames, so that the file is always whole. */
  public static void save(IndexContents contents, Path file) throws IOException {
    write(encode(contents), file);
  }

  /** As {@link #save}, but a file with these contents keeps its time, which build tools go by. */
  public static void saveIfChanged(IndexContents contents, Path file) throws IOException {
    ByteWriter bytes = encode(contents);
    if (!Files.isRegularFile(file)
        || !bytes.asBuffer().equals(ByteBuffer.wrap(Files.readAllBytes(file)))) {
      write(bytes, file);
    }
  }

  private static void write(ByteWriter bytes, Path file) throws IOException {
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
        ByteBuffer buffer = bytes.asBuffer();
        // A channel copies what it is given into native memory, which is slow to come by in bulk.
        for (int at = 0; at < bytes.length(); ) {
          at += channel.write(buffer.slice(at, Math.min(1 << 16, bytes.length() - at)));
        }
        channel.force(false);
      }
      replace(target, partial);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Other file systems than the default one need to be told to replace, or cannot be atomic. */
  private static void replace(Path target, Path partial) throws IOException {
    try {
      Files.move(
          partial, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (AtomicMoveNotSupportedException e) {
      Files.move(partial, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static ByteWriter encode(IndexContents contents) {
    List<Segment> segments = new ArrayList<>();
    for (ClassPathEntry pathEntry : contents.classPath()) {
      segments.addAll(pathEntry.segments());
    }
    List<String> types = annotationTypes(segments);
    List<ByteWriter> all =
        segments.parallelStream().map(segment -> encode(segment, types)).toList();
    Iterator<ByteWriter> encoded = all.iterator();
    int length = all.stream().mapToInt(ByteWriter::length).sum();
    ByteWriter out = new ByteWriter(length + length / 16 + (1 << 16));
    out.bytes(IndexFileReader.MAGIC, 0, IndexFileReader.MAGIC.length);
    out.fixed(IndexFileReader.FORMAT);
    out.number(contents.release());
    out.number(contents.filtered() ? IndexFileReader.FILTERED : 0);
    out.fixed((int) (contents.fingerprint() >>> 32));
    out.fixed((int) contents.fingerprint());
    out.number(contents.problems().size());
    for (Problem problem : contents.problems()) {
      out.number(IndexFileReader.PROBLEM_KINDS.indexOf(problem.kind()));
      out.text(problem.source());
      out.text(problem.entry().orElse(""));
      out.text(problem.message());
    }
    writeTexts(types, out);
    out.number(contents.classPath().size());
    for (ClassPathEntry pathEntry : contents.classPath()) {
      writeHead(pathEntry, out);
      out.number(pathEntry.segments().size());
      for (int i = 0; i < pathEntry.segments().size(); i++) {
        out.append(encoded.next());
      }
    }
    out.fixed(IndexFileReader.checksum(out.asBuffer()));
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

  private static void writeHead(ClassPathEntry pathEntry, ByteWriter out) {
    out.text(pathEntry.source());
    writeTexts(pathEntry.filter().included(), out);
    writeTexts(pathEntry.filter().excluded(), out);
    out.number(IndexFileReader.OWNERSHIPS.indexOf(pathEntry.ownership()));
    writeMap(pathEntry.configFiles(), out);
    writeMap(pathEntry.manifest().main(), out);
    out.number(pathEntry.manifest().packages().size());
    for (var section : new TreeMap<>(pathEntry.manifest().packages()).entrySet()) {
      out.text(section.getKey());
      writeMap(section.getValue(), out);
    }
  }

  private static void writeTexts(List<String> texts, ByteWriter out) {
    out.number(texts.size());
    texts.forEach(out::text);
  }

  private static void writeBits(BitSet bits, ByteWriter out) {
    byte[] bytes = bits.toByteArray();
    out.number(bytes.length);
    out.bytes(bytes, 0, bytes.length);
  }

  private static void writeMap(Map<String, String> section, ByteWriter out) {
    out.number(section.size());
    for (Map.Entry<String, String> attribute : new TreeMap<>(section).entrySet()) {
      out.text(attribute.getKey());
      out.text(attribute.getValue());
    }
  }

  private static ByteWriter encode(Segment segment, List<String> types) {
    ByteWriter out = new ByteWriter(1 << 14);
    out.number(segment.version());
    out.number(segment.hasDebugInfo() ? IndexFileReader.HAS_DEBUG_INFO : 0);
    writeBits(segment.removed(), out);
    out.number(segment.size());
    for (int i = 0; i < segment.size(); i++) {
      out.fixed(segment.nameHash(i));
    }
    out.number(segment.users().size());
    for (Map.Entry<String, BitSet> users : new TreeMap<>(segment.users()).entrySet()) {

      out.number(Collections.binarySearch(types, users.getKey()));
      writeBits(users.getValue(), out);
    }
    segment.main().writeTo(out);
    segment.rareStrings().writeTo(out);
    return out;
  }
}

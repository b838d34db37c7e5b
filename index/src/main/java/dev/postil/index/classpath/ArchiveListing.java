package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.Archive;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.Problems;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries of an archive, sorted into class files and other resources, and its manifest. */
public final class ArchiveListing {
  private final Archive archive;
  private final List<Problem> problems;
  private final List<ArchiveEntry> classes = new ArrayList<>();
  private final Map<String, ArchiveEntry> resources = new LinkedHashMap<>();
  private @Nullable ArchiveEntry manifestEntry;
  private @Nullable JarManifest manifest;

  /** Unless {@code searched}, only the entries count that the JVM would find by their names. */
  public ArchiveListing(Archive archive, boolean searched, List<Problem> problems) {
    this.archive = archive;
    this.problems = problems;
    List<String> misspelt = new ArrayList<>(0);
    for (ArchiveEntry entry : archive.entries()) {
      String name = entry.name();
      if (entry.renamed() && !searched) {
        misspelt.add(name);
      } else if (name.endsWith(".class")) {
        classes.add(entry);
      } else if (name.equalsIgnoreCase(JarManifest.ENTRY)) {
        manifestEntry = entry;
      } else {
        resources.put(name, entry);
      }
    }
    if (!misspelt.isEmpty()) {
      problems.add(
          Problems.skipped(
              archive.name(),
              misspelt,
              "is left out, as the JVM leaves it: its name in the archive has a backslash, or starts with / or ./"));
    }
  }

  public Archive archive() {
    return archive;
  }

  public List<ArchiveEntry> classes() {
    return classes;
  }

  List<ArchiveEntry> classesUnder(String prefix) {
    List<ArchiveEntry> found = new ArrayList<>();
    for (ArchiveEntry entry : classes) {
      if (entry.name().startsWith(prefix)) {
        found.add(entry);
      }
    }
    return found;
  }

  /** In the archive's order. */
  public Collection<ArchiveEntry> resources() {
    return resources.values();
  }

  @Nullable ArchiveEntry resource(String name) {
    return resources.get(name);
  }

  /** The bytes of an entry. They are empty if there is none, or reading it gave a problem. */
  public byte[] read(@Nullable ArchiveEntry entry) {
    return read(entry, ReadBuffers.forOneEntry());
  }

  private byte[] read(@Nullable ArchiveEntry entry, ReadBuffers buffers) {
    try {
      return entry == null ? new byte[0] : archive.read(entry, buffers);
    } catch (IOException | BadInputException | OutOfMemoryError e) {
      problems.add(Problems.of(e, archive.name(), requireNonNull(entry).name()));
      return new byte[0];
    }
  }

  /** The JVM reads no manifest in a folder, but a launcher does in an unpacked application. */
  void ignoreManifest() {
    manifestEntry = null;
  }

  /** It is parsed when it is first asked for, which a scan of one package spares most jars. */
  public JarManifest manifest() {
    return manifest != null ? manifest : parseManifest(read(manifestEntry));
  }

  /** The manifest's {@code Class-Path}, or an empty text. */
  String classPath(ReadBuffers buffers) {
    if (manifest != null) {
      return manifest.classPath();
    }
    int before = problems.size();
    byte[] bytes = read(manifestEntry, buffers);
    return problems.size() > before || JarManifest.mayHaveClassPath(bytes)
        ? parseManifest(bytes).classPath()
        : "";
  }

  private JarManifest parseManifest(byte[] bytes) {
    List<String> errors = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    manifest = JarManifest.parse(bytes, errors, notes);
    for (String note : notes) {
      problems.add(Problems.skipped(archive.name(), requireNonNull(manifestEntry).name(), note));
    }
    for (String error : errors) {
      problems.add(
          Problems.of(
              Problem.Kind.DAMAGED,
              archive.name(),
              requireNonNull(manifestEntry).name(),
              error + ". The JVM cannot load this jar's classes"));
    }
    return manifest;
  }
}

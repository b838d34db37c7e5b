package dev.postil.check.path;

import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.model.ClassNode;
import dev.postil.index.scan.ReadCache;
import dev.postil.index.scan.ScanObserver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** The files that a scan read, kept so that models can read them again in full. */
public final class ScannedFiles implements ScanObserver {
  /** A class file, with the hash codes of its name and its constants. */
  @SuppressWarnings("ArrayRecordComponent") // There is one array for each class, never compared.
  record ClassFile(PackageRoot root, ArchiveEntry entry, int nameHash, int[] constants) {
    /** The binary name that its path spells, unless the file is in the wrong folder. */
    Optional<String> nameByPath() {
      return Optional.of(root.expectedName(entry).replace('/', '.'))
          .filter(name -> name.hashCode() == nameHash);
    }
  }

  private final List<PackageRoot> roots = new ArrayList<>();
  private final List<ClassFile> classes = new ArrayList<>();
  private final Map<Integer, List<ClassFile>> byNameHash = new HashMap<>();
  private final ReadBuffers buffers = ReadBuffers.forOneEntry();
  private final @Nullable ReadCache cache;
  private boolean hasSavedIndex;

  public ScannedFiles() {
    this(null);
  }

  public ScannedFiles(@Nullable ReadCache cache) {
    this.cache = cache;
  }

  @Override
  public @Nullable ReadCache cache() {
    return cache;
  }

  @Override
  public void root(PackageRoot root) {
    roots.add(root);
  }

  @Override
  public synchronized void classFile(
      PackageRoot root, ArchiveEntry file, int nameHash, int[] constants) {
    ClassFile read = new ClassFile(root, file, nameHash, constants);
    classes.add(read);
    byNameHash.computeIfAbsent(nameHash, absent -> new ArrayList<>(1)).add(read);
  }

  @Override
  public void savedIndex() {
    hasSavedIndex = true;
  }

  /** False if a saved index is on the path, since that has no code or resources. */
  public boolean areAllAtHand() {
    return !hasSavedIndex;
  }

  List<PackageRoot> roots() {
    return roots;
  }

  List<ClassFile> classes() {
    return classes;
  }

  /** The file of a class; empty for a class of the JDK or a saved index, or a missing one. */
  public Optional<ClassReader> read(ClassNode type) {
    if (type.tableId() < 0) {
      return Optional.empty();
    }
    int version = type.resolver().table().segment(type.tableId()).version();
    return byNameHash.getOrDefault(type.name().hashCode(), List.of()).stream()
        .filter(file -> file.root().source().equals(type.source()))
        .filter(file -> file.root().versionOf(file.entry()) == version)
        .map(this::read)
        .filter(reader -> reader.getClassName().replace('/', '.').equals(type.name()))
        .findFirst();
  }

  ClassReader read(ClassFile file) {
    byte[] bytes = read(file.root(), file.entry());
    // ASM refuses a version that it does not know, though it can read all that is asked of it here.
    if (bytes.length > 8 && (bytes[6] != 0 || (bytes[7] & 0xFF) > Opcodes.V21)) {
      bytes[4] = bytes[5] = bytes[6] = 0;
      bytes[7] = Opcodes.V21;
    }
    return new ClassReader(bytes);
  }

  byte[] read(PackageRoot root, ArchiveEntry entry) {
    try {
      return root.archive().read(entry, buffers);
    } catch (IOException e) {
      throw new UncheckedIOException(root.archive().nameOf(entry.name()) + " cannot be read", e);
    }
  }
}

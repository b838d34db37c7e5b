package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.index.archive.Buffers;
import dev.postil.index.archive.Entry;
import dev.postil.index.archive.Folder;
import dev.postil.index.archive.Zip;
import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
import dev.postil.index.fault.Limits;
import dev.postil.index.store.Catalog;
import dev.postil.index.store.IndexReader;
import dev.postil.index.text.JarManifest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Opens inputs in class path order, and hands on each root and saved index that they lead to. */
public final class ClassPathWalker {
  /** Takes what the walker finds, in order. */
  public interface Sink {
    void accept(Root root);

    void accept(Catalog saved, String name);
  }

  private static final byte[] CLASS_MAGIC = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE};

  private final Sink sink;
  private final List<Fault> faults;
  private final Set<Path> seen = new HashSet<>();
  private final Buffers buffers = new Buffers();

  /** How many more bytes of nested archives the file being read may hold. */
  private long nestedAllowance;

  /** A stack, not recursion: a chain of {@code Class-Path} entries can be of any length. */
  private final Deque<Input> pending = new ArrayDeque<>();

  public ClassPathWalker(Sink sink, List<Fault> faults) {
    this.sink = sink;
    this.faults = faults;
  }

  /** Reads an input, unless its file has been read already under any name. */
  public void walk(Input first) {
    for (Input input = first; input != null; input = pending.poll()) {
      try {
        if (seen.add(input.path().toRealPath())) {
          open(input);
        } else if (input.isSearched() && Files.isDirectory(input.path())) {
          // A manifest may have named the folder before, which leaves its jars unread.
          List<Fault> known = new ArrayList<>();
          Folder folder = Folder.open(input.path(), input.name(), known);
          readJarsNext(folder, new Layout(folder, true, known), input);
        }
      } catch (IOException | BadInput | OutOfMemoryError e) {
        faults.add(Fault.of(e, input.name(), ""));
      }
    }
  }

  private void open(Input input) throws IOException {
    Path path = input.path();
    if (Files.isDirectory(path)) {
      openFolder(input);
      return;
    }
    Folder.requireRegular(path);
    byte[] start;
    try (InputStream in = Files.newInputStream(path)) {
      start = in.readNBytes(8);
    }
    if (IndexReader.isIndex(start)) {
      sink.accept(IndexReader.read(path), input.name());
    } else if (Arrays.equals(Arrays.copyOf(start, 4), CLASS_MAGIC)
        || input.name().endsWith(".class")) {
      Folder file = Folder.ofFile(path, input.name());
      sink.accept(new Root(file, "", input.name(), JarManifest.NONE, file.entries(), null, true));
    } else {
      openZipFile(input);
    }
  }

  private void openZipFile(Input input) throws IOException {
    Zip zip;
    try {
      zip = Zip.open(input.path(), input.name(), buffers, faults);
    } catch (BadInput e) {
      if (input.origin() == Input.Origin.NAMED || Layout.isArchive(input.name())) {
        throw e;
      }
      // Class paths name poms, native libraries and the like, and the JVM passes over them.
      faults.add(Fault.skipped(input.name(), "", "is on the class path but is not a jar"));
      return;
    }
    nestedAllowance = Limits.NESTED_ARCHIVE_BYTES + Limits.NESTED_GROWTH * zip.size();
    String classPath = openZip(zip, input.isSearched()).classPath();
    if (!classPath.isEmpty()) {
      readNext(ManifestClassPath.resolve(input, classPath, faults));
    }
  }

  private void openFolder(Input input) throws IOException {
    Folder folder = Folder.open(input.path(), input.name(), faults);
    Layout layout = new Layout(folder, input.isSearched(), faults);
    for (Root root : layout.roots()) {
      if (root.prefix().isEmpty() || seen.add(input.path().resolve(root.prefix()).toRealPath())) {
        sink.accept(root);
      }
    }
    readJarsNext(folder, layout, input);
  }

  private void readJarsNext(Folder folder, Layout layout, Input input) {
    List<Input> jars = new ArrayList<>();
    for (Entry jar : layout.libraries()) {
      Input.Origin origin = Layout.isLibrary(jar) ? Input.Origin.LOADED : input.origin();
      jars.add(new Input(requireNonNull(jar.file()), folder.nameOf(jar.name()), origin));
    }
    readNext(jars);
  }

  private JarManifest openZip(Zip zip, boolean searched) {
    Layout layout = new Layout(zip, searched, faults);
    for (Root root : layout.roots()) {
      sink.accept(root);
    }
    for (Entry library : layout.libraries()) {
      if (nestedAllowance < 0) {
        break;
      }
      try {
        charge(library);
        openZip(zip.nested(library, buffers, faults), searched && !Layout.isLibrary(library));
      } catch (IOException | BadInput | OutOfMemoryError e) {
        faults.add(Fault.of(e, zip.name(), library.name()));
      }
    }
    return layout.manifest();
  }

  /** A limit on depth is not enough: each level can multiply the archives of the one above. */
  private void charge(Entry library) {
    // One that declares too much is refused by itself, and the others are still read.
    long size = library.size() > Limits.NESTED_ARCHIVE_BYTES ? 0 : library.size();
    nestedAllowance -= Math.max(size, Limits.NESTED_ARCHIVE_MINIMUM);
    if (nestedAllowance < 0) {
      throw BadInput.overLimit(
          "is left out with the archives after it: together they are over the limit of "
              + Limits.NESTED_GROWTH
              + " times the size of the file");
    }
  }

  private void readNext(List<Input> inputs) {
    for (int i = inputs.size() - 1; i >= 0; i--) {
      pending.push(inputs.get(i));
    }
  }
}

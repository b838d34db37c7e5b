package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.index.archive.Entry;
import dev.postil.index.archive.Folder;
import dev.postil.index.archive.Zip;
import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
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
      sink.accept(IndexReader.read(Files.readAllBytes(path)), input.name());
    } else if (Arrays.equals(Arrays.copyOf(start, 4), CLASS_MAGIC)
        || input.name().endsWith(".class")) {
      Folder file = Folder.ofFile(path, input.name());
      sink.accept(new Root(file, "", input.name(), JarManifest.NONE, file.entries(), null));
    } else {
      String classPath = openZip(Zip.open(path, input.name(), faults)).classPath();
      if (!classPath.isEmpty()) {
        readNext(ManifestClassPath.resolve(input, classPath, faults));
      }
    }
  }

  private void openFolder(Input input) throws IOException {
    Folder folder = Folder.open(input.path(), input.name(), faults);
    Layout layout = new Layout(folder, faults);
    for (Root root : layout.roots()) {
      if (root.prefix().isEmpty() || seen.add(input.path().resolve(root.prefix()).toRealPath())) {
        sink.accept(root);
      }
    }
    List<Input> jars = new ArrayList<>();
    for (Entry jar : layout.libraries(input.withJars())) {
      jars.add(new Input(requireNonNull(jar.file()), folder.nameOf(jar.name()), false));
    }
    readNext(jars);
  }

  private JarManifest openZip(Zip zip) {
    Layout layout = new Layout(zip, faults);
    for (Root root : layout.roots()) {
      sink.accept(root);
    }
    for (Entry library : layout.libraries(false)) {
      try {
        openZip(zip.nested(library, faults));
      } catch (IOException | BadInput | OutOfMemoryError e) {
        faults.add(Fault.of(e, zip.name(), library.name()));
      }
    }
    return layout.manifest();
  }

  private void readNext(List<Input> inputs) {
    for (int i = inputs.size() - 1; i >= 0; i--) {
      pending.push(inputs.get(i));
    }
  }
}

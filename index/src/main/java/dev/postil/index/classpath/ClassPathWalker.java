package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import dev.postil.index.error.Problems;
import dev.postil.index.format.IndexFileReader;
import dev.postil.index.store.IndexContents;
import dev.postil.index.textfile.JarManifest;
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
    void accept(PackageRoot root);

    void accept(IndexContents saved, String name);
  }

  private static final byte[] CLASS_MAGIC = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE};

  private final Sink sink;
  private final List<Problem> problems;
  private final Set<Path> seen = new HashSet<>();
  private final ReadBuffers buffers = new ReadBuffers();

  /** How many more bytes of nested archives the file being read may hold. */
  private long nestedAllowance;

  /** A stack, not recursion: a chain of {@code Class-Path} entries can be of any length. */
  private final Deque<InputPath> pending = new ArrayDeque<>();

  public ClassPathWalker(Sink sink, List<Problem> problems) {
    this.sink = sink;
    this.problems = problems;
  }

  /** Reads an input, unless its file has been read already under any name. */
  public void walk(InputPath first) {
    for (InputPath input = first; input != null; input = pending.poll()) {
      try {
        if (seen.add(input.path().toRealPath())) {
          open(input);
        } else if (input.isSearched() && Files.isDirectory(input.path())) {
          // A manifest may have named the folder before, which leaves its jars unread.
          List<Problem> known = new ArrayList<>();
          FolderArchive folder = FolderArchive.open(input.path(), input.name(), known);
          readJarsNext(folder, new ArchiveLayout(folder, true, known), input);
        }
      } catch (IOException | BadInputException | OutOfMemoryError e) {
        problems.add(Problems.of(e, input.name(), ""));
      }
    }
  }

  private void open(InputPath input) throws IOException {
    Path path = input.path();
    if (Files.isDirectory(path)) {
      openFolder(input);
      return;
    }
    FolderArchive.requireRegular(path);
    byte[] start;
    try (InputStream in = Files.newInputStream(path)) {
      start = in.readNBytes(8);
    }
    if (IndexFileReader.isIndex(start)) {
      sink.accept(IndexFileReader.read(path), input.name());
    } else if (Arrays.equals(Arrays.copyOf(start, 4), CLASS_MAGIC)
        || input.name().endsWith(".class")) {
      FolderArchive file = FolderArchive.ofFile(path, input.name());
      sink.accept(
          new PackageRoot(file, "", input.name(), JarManifest.NONE, file.entries(), null, true));
    } else {
      openZipFile(input);
    }
  }

  private void openZipFile(InputPath input) throws IOException {
    ZipArchive zip;
    try {
      zip = ZipArchive.open(input.path(), input.name(), buffers, problems);
    } catch (BadInputException e) {
      if (input.origin() == InputPath.Origin.NAMED || ArchiveLayout.isArchive(input.name())) {
        throw e;
      }
      // Class paths name poms, native libraries and the like, and the JVM passes over them.
      problems.add(Problems.skipped(input.name(), "", "is on the class path but is not a jar"));
      return;
    }
    nestedAllowance = InputLimits.NESTED_ARCHIVE_BYTES + InputLimits.NESTED_GROWTH * zip.size();
    String classPath = openZip(zip, input.isSearched()).classPath();
    if (!classPath.isEmpty()) {
      readNext(ManifestClassPath.resolve(input, classPath, problems));
    }
  }

  private void openFolder(InputPath input) throws IOException {
    FolderArchive folder = FolderArchive.open(input.path(), input.name(), problems);
    ArchiveLayout layout = new ArchiveLayout(folder, input.isSearched(), problems);
    for (PackageRoot root : layout.roots()) {
      if (root.prefix().isEmpty() || seen.add(input.path().resolve(root.prefix()).toRealPath())) {
        sink.accept(root);
      }
    }
    readJarsNext(folder, layout, input);
  }

  private void readJarsNext(FolderArchive folder, ArchiveLayout layout, InputPath input) {
    List<InputPath> jars = new ArrayList<>();
    for (ArchiveEntry jar : layout.libraries()) {
      InputPath.Origin origin =
          ArchiveLayout.isLibrary(jar) ? InputPath.Origin.LOADED : input.origin();
      jars.add(new InputPath(requireNonNull(jar.file()), folder.nameOf(jar.name()), origin));
    }
    readNext(jars);
  }

  private JarManifest openZip(ZipArchive zip, boolean searched) {
    ArchiveLayout layout = new ArchiveLayout(zip, searched, problems);
    for (PackageRoot root : layout.roots()) {
      sink.accept(root);
    }
    for (ArchiveEntry library : layout.libraries()) {
      if (nestedAllowance < 0) {
        break;
      }
      try {
        charge(library);
        openZip(
            zip.nested(library, buffers, problems), searched && !ArchiveLayout.isLibrary(library));
      } catch (IOException | BadInputException | OutOfMemoryError e) {
        problems.add(Problems.of(e, zip.name(), library.name()));
      }
    }
    return layout.manifest();
  }

  /** A limit on depth is not enough: each level can multiply the archives of the one above. */
  private void charge(ArchiveEntry library) {
    // One that declares too much is refused by itself, and the others are still read.
    long size = library.size() > InputLimits.NESTED_ARCHIVE_BYTES ? 0 : library.size();
    nestedAllowance -= Math.max(size, InputLimits.NESTED_ARCHIVE_MINIMUM);
    if (nestedAllowance < 0) {
      throw BadInputException.overLimit(
          "is left out with the archives after it: together they are over the limit of "
              + InputLimits.NESTED_GROWTH
              + " times the size of the file");
    }
  }

  private void readNext(List<InputPath> inputs) {
    for (int i = inputs.size() - 1; i >= 0; i--) {
      pending.push(inputs.get(i));
    }
  }
}

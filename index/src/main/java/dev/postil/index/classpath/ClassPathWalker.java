package dev.postil.index.classpath;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.Archive;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.ExcludedClassEntries;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.archive.LocalFiles;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.classpath.InputPath.Origin;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.Problems;
import dev.postil.index.format.IndexFileReader;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
  private final ReadBuffers buffers;
  private final NestedArchives nested;

  /** The folders of the packages to read. Where paths are class names, no others are listed. */
  private final List<String> folders;

  private @Nullable ExcludedClassEntries excluded;

  /** The real path of each file and folder that was read, and the {@code Class-Path} in it. */
  private final Map<Path, String> seen = new HashMap<>();

  private final Set<String> seenNested = new HashSet<>();
  private final ManifestClassPath classPaths;
  private final OpenJars openJars;
  private final UnusableJars unusable;

  /** A stack, not recursion: a chain of {@code Class-Path} entries can be of any length. */
  private final Deque<InputPath> pending = new ArrayDeque<>();

  /** {@code all} are the inputs that will be walked, and {@code wanted} the packages to read. */
  public ClassPathWalker(
      List<InputPath> all,
      PackageFilter wanted,
      Sink sink,
      ReadBuffers buffers,
      List<Problem> problems) {
    this.sink = sink;
    this.buffers = buffers;
    this.problems = problems;
    this.nested = new NestedArchives(buffers, problems);
    this.openJars = new OpenJars(wanted, problems);
    this.classPaths = new ManifestClassPath(all, openJars, problems);
    this.unusable = new UnusableJars(wanted, openJars, problems);
    this.folders = wanted.asFolders().included();
    this.excluded = folders.contains("") ? null : new ExcludedClassEntries(folders, all.size());
  }

  /** Makes zip files list their resources too, which a package filter otherwise steps over. */
  void listAllZipEntries() {
    excluded = null;
  }

  /** The classes of zip files that were not listed; null if all are. */
  public @Nullable ExcludedClassEntries excluded() {
    return excluded;
  }

  /** Reads an input, unless its file has been read already under any name. */
  public void walk(InputPath first) {
    for (InputPath input = first; input != null; input = pending.poll()) {
      try {
        Path real = input.path().toRealPath();
        if (!input.nested().isEmpty()) {
          if (seenNested.add(real + "!/" + input.nested())) {
            openNested(input);
          }
          continue;
        }
        String classPath = seen.putIfAbsent(real, "");
        if (classPath == null) {
          classPath = open(input);
          seen.put(real, classPath);
          openJars.reportIfReplaced(input, real);
        }
        // Through another link, the same Class-Path may lead to other jars.
        if (!classPath.isEmpty()) {
          readNext(classPaths.resolve(input, classPath));
        }
      } catch (IOException | BadInputException | InvalidPathException | OutOfMemoryError e) {
        problems.add(Problems.of(e, input.name(), ""));
      }
    }
  }

  /** From here on, the files that were read so far are read again when an input leads to them. */
  public void forgetWhatWasRead() {
    seen.clear();
    seenNested.clear();
    classPaths.forgetWhatWasResolved();
  }

  /** Returns the {@code Class-Path} that is still to be followed. */
  private String open(InputPath input) throws IOException {
    Path path = input.path();
    File local = LocalFiles.asFile(path);
    boolean isLocalFile = local != null && local.isFile();
    if (!isLocalFile) {
      if (Files.isDirectory(path)) {
        openFolder(input);
        return "";
      }
      try {
        LocalFiles.requireRegular(path);
      } catch (IOException e) {
        unusable.cannotOpen(input, e);
        return "";
      }
    }
    // To the JVM, every file on a class path is a zip file.
    if (input.loadedBy() != null
        || input.origin() == Origin.URL
        || (!input.isSearched() && input.name().endsWith(".jar"))) {
      return openZipFile(input);
    }
    byte[] start;
    try (InputStream in = isLocalFile ? new FileInputStream(local) : Files.newInputStream(path)) {
      start = in.readNBytes(8);
    }
    if (IndexFileReader.isIndex(start)) {
      sink.accept(IndexFileReader.read(path), input.name());
    } else if (Arrays.equals(Arrays.copyOf(start, 4), CLASS_MAGIC)
        || input.name().endsWith(".class")) {
      FolderArchive file = FolderArchive.ofFile(path, input.name());
      ArchiveListing listing = new ArchiveListing(file, true, problems);
      sink.accept(
          new PackageRoot(
              listing,
              "",
              input.name(),
              file.entries(),
              input.own().includes(listing),
              input.withOrigin(Origin.NAMED)));
    } else {
      return openZipFile(input);
    }
    return "";
  }

  private @Nullable ExcludedClassEntries excludedFor(InputPath input) {
    return input.isSearched() || input.name().endsWith(".jmod") ? null : excluded;
  }

  private String openZipFile(InputPath input) throws IOException {
    int firstProblem = problems.size();
    ZipArchive zip;
    try {
      zip = ZipArchive.open(input.path(), input.name(), excludedFor(input), buffers, problems);
    } catch (IOException | BadInputException e) {
      unusable.cannotOpen(input, e);
      return "";
    }
    ArchiveListing listing = new ArchiveListing(zip, input.isSearched(), problems);
    boolean followsClassPath = input.origin() != Origin.LIBRARY && input.origin() != Origin.MODULE;
    String classPath = followsClassPath ? listing.classPath(buffers) : "";
    if (input.isOptional()
        && input.loadedBy() != null
        && unusable.passOverIfDamaged(input, listing, firstProblem)) {
      return "";
    }
    if (input.isSearched() && WebApplication.startsBootLauncher(listing)) {
      // The launcher's parent has the Class-Path, which so comes before all that is in the jar.
      walkNow(classPaths.resolve(input, classPath));
    }
    nested.startFile(zip);
    openZip(zip, listing, input);
    if (input.isSearched()
        && listing.manifest().mainClass().equals(QuarkusApplication.MAIN_CLASS)) {
      Path file = Files.isSymbolicLink(input.path()) ? input.path().toRealPath() : input.path();
      readNext(QuarkusApplication.inputs(file.resolveSibling(""), problems));
    }
    return classPath;
  }

  private void openFolder(InputPath input) throws IOException {
    FolderArchive folder =
        input.isSearched()
            ? FolderArchive.open(input.path(), input.name(), problems)
            : FolderArchive.open(input.path(), input.name(), folders, problems);
    ArchiveLayout layout =
        new ArchiveLayout(new ArchiveListing(folder, true, problems), input, problems);
    for (PackageRoot root : layout.roots()) {
      if (root.prefix().isEmpty()
          || seen.putIfAbsent(input.path().resolve(root.prefix()).toRealPath(), "") == null) {
        sink.accept(root);
      }
    }
    List<InputPath> jars = new ArrayList<>();
    for (ArchiveLayout.Inner jar : layout.innerArchives()) {
      jars.add(inputOf(jar, requireNonNull(jar.entry().file()), folder));
    }
    readNext(jars);
  }

  private static InputPath inputOf(ArchiveLayout.Inner inner, Path file, Archive outer) {
    return InputPath.of(file, outer.nameOf(inner.entry().name()), inner.origin())
        .withOwn(inner.own());
  }

  private void openZip(ZipArchive zip, InputPath input) {
    openZip(zip, new ArchiveListing(zip, input.isSearched(), problems), input);
  }

  private void openZip(ZipArchive zip, ArchiveListing listing, InputPath input) {
    ArchiveLayout layout = new ArchiveLayout(listing, input, problems);
    for (PackageRoot root : layout.roots()) {
      sink.accept(root);
    }
    for (ArchiveLayout.Inner inner : layout.innerArchives()) {
      if (nested.isOverLimit()) {
        break;
      }
      InputPath innerInput = inputOf(inner, input.path(), zip);
      try {
        nested.count(inner.entry());
        openZip(zip.nested(inner.entry(), excludedFor(innerInput), buffers, problems), innerInput);
      } catch (IOException | BadInputException | OutOfMemoryError e) {
        Problem problem = Problems.of(e, zip.name(), inner.entry().name());
        boolean mayBeNoZip =
            problem.kind() == Problem.Kind.DAMAGED && !ArchiveLayout.isJar(inner.entry().name());
        problems.add(
            mayBeNoZip
                ? Problems.skipped(zip.name(), inner.entry().name(), problem.message())
                : problem);
      }
    }
  }

  /**
   * A class loader's URL that points into an archive: at a jar in it, or at a folder of classes.
   */
  private void openNested(InputPath input) throws IOException {
    NestedArchives.Container container;
    try {
      container = nested.containerOf(input);
    } catch (IOException | BadInputException e) {
      unusable.cannotOpen(input, e);
      return;
    }
    if (container == null) {
      return;
    }
    String name =
        input
            .nested()
            .substring(
                input.nested().lastIndexOf("!/") < 0 ? 0 : input.nested().lastIndexOf("!/") + 2);
    ArchiveListing listing = container.listing();
    ArchiveEntry jar = listing.resource(name);
    if (jar == null) {
      sink.accept(
          new PackageRoot(
              listing, name + "/", input.name(), listing.classesUnder(name + "/"), true, input));
    } else {
      WebApplication application = container.application();
      ApplicationJarMatcher own = application == null ? input.own() : application.ownRuleFor(name);
      openZip(container.zip().nested(jar, excluded, buffers, problems), input.withOwn(own));
    }
  }

  private void walkNow(List<InputPath> inputs) {
    List<InputPath> later = new ArrayList<>(pending);
    pending.clear();
    for (InputPath input : inputs) {
      walk(input);
    }
    pending.addAll(later);
  }

  private void readNext(List<InputPath> inputs) {
    for (int i = inputs.size() - 1; i >= 0; i--) {
      pending.push(inputs.get(i));
    }
  }
}

package dev.postil.index.archive;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.descriptor.PackageNames;
import dev.postil.index.error.Problems;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tree of files, on any file system. Symbolic links are followed, and each folder is seen once.
 */
public final class FolderArchive implements Archive {
  private final String name;
  private final @Nullable Path partlyListed;
  private final List<String> listedFolders;
  private final List<ArchiveEntry> entries = new ArrayList<>();

  /** Whether the folders such as {@code com/acme} exist that were asked for so far. */
  private final Map<String, Boolean> topFolders = new HashMap<>();

  private FolderArchive(String name, Path root, List<String> listedFolders) {
    this.name = name;
    this.partlyListed = listedFolders.contains("") ? null : root;
    this.listedFolders = listedFolders;
  }

  /** Lists a folder in name order. What cannot be listed inside it goes to {@code problems}. */
  public static FolderArchive open(Path root, String name, List<Problem> problems)
      throws IOException {
    return open(root, name, List.of(""), false, problems);
  }

  /**
   * As {@link #open(Path, String, List)}, for only these subfolders, each with its final slash. It
   * is for a class path, where a class counts only under its own name, so a link to a folder that
   * was seen is followed too.
   */
  public static FolderArchive open(
      Path root, String name, List<String> subfolders, List<Problem> problems) throws IOException {
    return open(root, name, subfolders, true, problems);
  }

  private static FolderArchive open(
      Path root, String name, List<String> subfolders, boolean everyLink, List<Problem> problems)
      throws IOException {
    FolderArchive folder = new FolderArchive(name, root, subfolders);
    Set<Path> seen = new HashSet<>();
    // Links come last, so that a class is found under its real name if it has one in here.
    Deque<ArchiveEntry> links = new ArrayDeque<>();
    for (String subfolder : subfolders) {
      Path start = root.resolve(subfolder);
      if (subfolder.isEmpty() || !(Files.notExists(start) || Files.isRegularFile(start))) {
        folder.walk(start, subfolder, seen, links, problems);
      } else {
        folder.addClassesNamed(subfolder, root);
      }
    }
    for (ArchiveEntry link = links.poll(); link != null; link = links.poll()) {
      Path target = requireNonNull(link.file());
      // A link to a folder above the root is a cycle too, and would bring in all that is beside it.
      Path place = requireNonNull(target.toAbsolutePath().getParent()).toRealPath();
      boolean isCycle =
          root.toRealPath().startsWith(target.toRealPath())
              || (everyLink && place.startsWith(target.toRealPath()));
      if (!isCycle && seen.add(place.resolve(target.getFileName()))) {
        folder.walkOrReport(
            target, link.name(), everyLink ? new HashSet<>() : seen, links, problems);
      }
    }
    ArchiveEntry module = folder.findUnlisted("module-info.class");
    if (module != null) {
      folder.entries.add(module);
    }
    Collections.sort(folder.entries);
    return folder;
  }

  /**
   * Where a subfolder is missing, its name may be that of a class. Adds it and those nested in it.
   */
  private void addClassesNamed(String subfolder, Path root) throws IOException {
    String parent = subfolder;
    while (!parent.isEmpty() && !Files.isDirectory(root.resolve(parent))) {
      parent = parent.substring(0, parent.lastIndexOf('/', parent.length() - 2) + 1);
    }
    for (String child : LocalFiles.namesIn(root.resolve(parent))) {
      String path = parent.concat(child);
      if (isClassUnder(subfolder, path)
          && !entries.contains(ArchiveEntry.ofFile(path, root.resolve(path)))) {
        entries.add(ArchiveEntry.ofFile(path, root.resolve(path)));
      }
    }
  }

  private static boolean isClassUnder(String subfolder, String path) {
    return path.endsWith(".class")
        && PackageNames.covers(subfolder, path.substring(0, path.length() - ".class".length()));
  }

  public boolean isPartlyListed() {
    return partlyListed != null;
  }

  /** Looks for a class file outside the subfolders that were listed. */
  public @Nullable ArchiveEntry findUnlisted(String path) {
    for (String subfolder : listedFolders) {
      if (isClassUnder(subfolder, path)) {
        return null;
      }
    }
    Path file = mayHaveFolderOf(path) ? resolve(path) : null;
    return file != null && Files.isRegularFile(file) ? ArchiveEntry.ofFile(path, file) : null;
  }

  /** Most names that are looked for are a library's, and this spares each a system call. */
  private boolean mayHaveFolderOf(String path) {
    int slash = path.indexOf('/', path.indexOf('/') + 1);
    if (slash < 0) {
      return true;
    }
    String top = path.substring(0, slash);
    Boolean exists = topFolders.get(top);
    if (exists == null) {
      Path folder = resolve(top);
      exists = folder != null && Files.isDirectory(folder);
      topFolders.put(top, exists);
    }
    return exists;
  }

  /** A name from a class file may be no path on this system, or may try to leave the folder. */
  private @Nullable Path resolve(String path) {
    try {
      return partlyListed == null || path.startsWith("/") || path.contains("..")
          ? null
          : partlyListed.resolve(path);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** One file, as a folder of its own. */
  public static FolderArchive ofFile(Path file, String name) {
    FolderArchive folder = new FolderArchive(name, file, List.of(""));
    folder.entries.add(ArchiveEntry.ofFile("", file));
    return folder;
  }

  private void walk(
      Path folder, String prefix, Set<Path> seen, Deque<ArchiveEntry> links, List<Problem> problems)
      throws IOException {
    if (!seen.add(folder.toRealPath())) {
      return;
    }
    List<ArchiveEntry> subfolders = new ArrayList<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String path = prefix.concat(LocalFiles.nameOf(child));
        if (Files.isDirectory(child)) {
          subfolders.add(ArchiveEntry.ofFile(path, child));
        } else if (!ArchiveEntry.isJunk(path)) {
          entries.add(ArchiveEntry.ofFile(path, child));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    Collections.sort(subfolders);
    for (ArchiveEntry subfolder : subfolders) {
      Path child = requireNonNull(subfolder.file());
      if (Files.isSymbolicLink(child)) {
        links.add(subfolder);
      } else {
        walkOrReport(child, subfolder.name(), seen, links, problems);
      }
    }
  }

  private void walkOrReport(
      Path folder, String path, Set<Path> seen, Deque<ArchiveEntry> links, List<Problem> problems) {
    try {
      walk(folder, path + "/", seen, links, problems);
    } catch (IOException e) {
      problems.add(Problems.of(e, name, path));
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<ArchiveEntry> entries() {
    return entries;
  }

  @Override
  public String nameOf(String path) {
    return name.endsWith("/") ? name + path : name + "/" + path;
  }

  @Override
  public EntryReader reader(ReadBuffers buffers) {
    return new EntryReader(buffers) {
      @Override
      public int read(ArchiveEntry entry, int limit) throws IOException {
        Path file = requireNonNull(entry.file());
        File local = LocalFiles.asFile(file);
        long length = local == null ? 0 : local.length();
        // A pipe or a device has no length either.
        long size = length > 0 ? length : LocalFiles.requireRegular(file);
        checkSize(size, limit);
        if (buffer.length < size) {
          buffer = new byte[(int) size];
        }
        try (InputStream in =
            length > 0 ? new FileInputStream(local) : Files.newInputStream(file)) {
          return in.readNBytes(buffer, 0, (int) size);
        }
      }
    };
  }
}

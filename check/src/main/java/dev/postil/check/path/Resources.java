package dev.postil.check.path;

import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.classpath.ArchiveListing;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.model.ClassNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** The files on the path that are no class files, in class path order. */
public final class Resources {
  private final List<Resource> all = new ArrayList<>();
  private final Map<String, List<Resource>> byName = new HashMap<>();

  Resources(ScannedFiles files) {
    Set<ArchiveListing> applications = new HashSet<>();
    for (PackageRoot root : files.roots()) {
      if (root.own()) {
        applications.add(root.listing());
      }
    }
    Map<ArchiveListing, List<String>> nestedFolders = nestedClassFolders(files);
    for (PackageRoot root : files.roots()) {
      // A build may keep a project's resources in a folder of their own.
      boolean own =
          applications.contains(root.listing())
              || (root.classes().isEmpty() && root.archive() instanceof FolderArchive);
      List<String> folders = nestedFolders.getOrDefault(root.listing(), List.of());
      for (ArchiveEntry entry : root.listing().resources()) {
        String name = entry.name();
        String folder = folders.stream().filter(name::startsWith).findFirst().orElse("");
        boolean isOfAnotherRoot = root.prefix().isEmpty() && folder.endsWith("-INF/classes/");
        if (name.startsWith(root.prefix()) && !isOfAnotherRoot) {
          add(new Resource(files, root, entry, name.substring(folder.length()), own));
        }
      }
    }
  }

  /** The folders inside an archive where package names start, such as {@code BOOT-INF/classes}. */
  private static Map<ArchiveListing, List<String>> nestedClassFolders(ScannedFiles files) {
    Map<ArchiveListing, Set<String>> found = new HashMap<>();
    BiConsumer<PackageRoot, String> add =
        (root, folder) ->
            found.computeIfAbsent(root.listing(), absent -> new TreeSet<>()).add(folder);
    files.roots().stream()
        .filter(root -> !root.prefix().isEmpty())
        .forEach(root -> add.accept(root, root.prefix()));
    for (ScannedFiles.ClassFile file : files.classes()) {
      if (file.root().own() && file.nameByPath().isEmpty()) {
        String path = file.entry().name();
        String name = "/" + files.read(file).getClassName() + ".class";
        if (path.endsWith(name)) {
          add.accept(file.root(), path.substring(0, path.length() - name.length() + 1));
        }
      }
    }
    Map<ArchiveListing, List<String>> lists = new HashMap<>();
    found.forEach((listing, folders) -> lists.put(listing, List.copyOf(folders)));
    return lists;
  }

  private void add(Resource resource) {
    all.add(resource);
    byName.computeIfAbsent(resource.name(), absent -> new ArrayList<>(1)).add(resource);
  }

  public List<Resource> all() {
    return all;
  }

  /** Every copy of a resource. A class loader's {@code getResource} gives the first. */
  public List<Resource> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** Whether a {@code META-INF/services} file lists a class. */
  public boolean listsAsService(ClassNode type) {
    return type.selfAndSupertypes().stream()
        .anyMatch(service -> services(service.name()).contains(type.name()));
  }

  /** The classes that the {@code META-INF/services} files list for a type. */
  public List<String> services(String type) {
    return named("META-INF/services/" + type).stream()
        .flatMap(file -> file.items().stream())
        .distinct()
        .toList();
  }
}

package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Lists the files that match a pattern in a class loader's paths. The loader may hide some. */
public final class ResourceNames implements ClassPathWalker.Sink {
  private final Glob glob;
  private final List<String> names = new ArrayList<>();

  private ResourceNames(Glob glob) {
    this.glob = glob;
  }

  /** The names by path and then in order, each once for every path that has it. */
  public static List<String> of(ClassLoader loader, Glob glob, List<Problem> problems) {
    String only = glob.onlyName();
    if (only != null) {
      return List.of(only);
    }
    PackageFilter folder = PackageFilter.of(List.of(glob.enclosingPackage()));
    List<InputPath> inputs = ClassLoaderPaths.ofResources(loader, folder, problems);
    ResourceNames found = new ResourceNames(glob);
    ClassPathWalker walker =
        new ClassPathWalker(inputs, folder, found, new ReadBuffers(), problems);
    walker.listAllZipEntries();
    for (InputPath input : inputs) {
      walker.walk(input);
    }
    return found.names;
  }

  @Override
  public void accept(PackageRoot root) {
    Set<String> inRoot = new TreeSet<>();
    for (ArchiveEntry entry : root.archive().entries()) {
      if (entry.name().startsWith(root.prefix()) && !entry.renamed()) {
        // In a multi-release jar, a file may be there under two names.
        for (String name :
            List.of(entry.name().substring(root.prefix().length()), root.nameInRelease(entry))) {
          if (glob.matches(name)) {
            inRoot.add(name);
          }
        }
      }
    }
    names.addAll(inRoot);
  }

  @Override
  public void accept(IndexContents saved, String name) {
    throw new AssertionError("A loader's paths are never read as saved indexes: " + name);
  }
}

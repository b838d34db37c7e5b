package dev.postil.index.classpath;

import dev.postil.index.store.PackageFilter;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Maven's class realms and JBoss Modules import single packages from loaders that are not their
 * parents, and give no resource for a package above an imported one. So they are asked through
 * their own public API. If that fails, they are read as any other loader is.
 */
final class MavenAndJBossLoaders {
  private static final String REALM = "org.codehaus.plexus.classworlds.realm.ClassRealm";
  private static final String JBOSS = "org.jboss.modules.ModuleClassLoader";

  private MavenAndJBossLoaders() {}

  /** The folders of the wanted packages that a JBoss module has; none for another loader. */
  static List<String> foldersOf(ClassLoader loader, PackageFilter wanted) {
    Set<String> folders = new TreeSet<>();
    try {
      if (loader.getClass().getName().equals(JBOSS)) {
        for (Object path : (Set<?>) call(call(loader, "getModule"), "getImportedPaths")) {
          String name = path.toString().replace('/', '.');
          if (wanted.includesPackage(name)) {
            folders.add(path + "/");
          }
        }
      }
    } catch (ReflectiveOperationException anotherVersion) {
      return List.of();
    }
    return List.copyOf(folders);
  }

  /** The loaders that a realm may take classes from, at any distance; none for another loader. */
  static List<URLClassLoader> realmsImportedBy(URLClassLoader loader) {
    List<URLClassLoader> found = new ArrayList<>(List.of(loader));
    for (int i = 0; i < found.size(); i++) {
      for (Object other : neighboursOf(found.get(i))) {
        if (other instanceof URLClassLoader withUrls && !found.contains(withUrls)) {
          found.add(withUrls);
        }
      }
    }
    return found.subList(1, found.size());
  }

  private static List<Object> neighboursOf(URLClassLoader realm) {
    List<Object> neighbours = new ArrayList<>();
    try {
      if (realm.getClass().getName().equals(REALM)) {
        neighbours.addAll((Collection<?>) call(realm, "getImportRealms"));
        neighbours.add(call(realm, "getParentClassLoader"));
      }
    } catch (ReflectiveOperationException anotherVersion) {
      return List.of();
    }
    return neighbours;
  }

  private static Object call(Object target, String getter) throws ReflectiveOperationException {
    return target.getClass().getMethod(getter).invoke(target);
  }
}

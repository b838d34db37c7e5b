package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.classpath.InputPath.Origin;
import dev.postil.index.descriptor.PackageNames;
import dev.postil.index.error.Problems;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.textfile.JarManifest;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Learns a class loader's paths from the URLs of its resources. */
public final class LoaderResources {
  public static final String REMEDY =
      "add the jars or folders that it loads from with IndexBuilder.add, or open an index that the build made";

  /** What most jars and folders have, whichever packages are in them. */
  private static final List<String> COMMON =
      List.of(JarManifest.ENTRY, "module-info.class", "META-INF/", "");

  private final ClassLoader loader;
  private final List<Problem> problems;

  public LoaderResources(ClassLoader loader, List<Problem> problems) {
    this.loader = loader;
    this.problems = problems;
  }

  /** The paths in which the loader, and not its parent, has wanted packages or common resources. */
  List<InputPath> ownPaths(PackageFilter wanted) {
    List<String> resources = new ArrayList<>();
    for (String prefix : wanted.included()) {
      if (!prefix.isEmpty()) {
        String folder = prefix.replace('.', '/');
        Collections.addAll(resources, folder, folder.substring(0, folder.length() - 1));
        resources.addAll(PackageNames.classFilesOf(prefix));
      }
    }
    resources.addAll(MavenAndJBossLoaders.foldersOf(loader, wanted));
    resources.addAll(COMMON);
    Map<String, InputPath> found = new LinkedHashMap<>();
    for (String resource : resources) {
      for (InputPath input : pathsOf(ownUrls(resource), resource)) {
        found.putIfAbsent(input.name(), input);
      }
    }
    return new ArrayList<>(found.values());
  }

  /** The paths in which the loader or its parents have a resource. */
  public List<InputPath> pathsWith(String resource) {
    return pathsOf(copiesOf(resource), resource);
  }

  /** The URL of each copy of a resource. Some loaders answer only when they are asked for one. */
  public List<URL> copiesOf(String resource) {
    List<URL> urls = urlsOf(resource);
    URL only = urls.isEmpty() ? urlOf(resource) : null;
    return only == null ? urls : List.of(only);
  }

  /** The path from which the loader takes a resource; null if it has none in a local file. */
  public @Nullable InputPath pathWith(String resource) {
    URL url = urlOf(resource);
    List<URL> urls = url != null ? List.of(url) : urlsOf(resource);
    return urls.isEmpty() ? null : inputOf(urls.get(0), resource);
  }

  private @Nullable URL urlOf(String resource) {
    try {
      return loader.getResource(resource);
    } catch (RuntimeException e) {
      fails(e);
      return null;
    }
  }

  private List<URL> urlsOf(String resource) {
    try {
      return listOf(loader.getResources(resource));
    } catch (IOException | RuntimeException e) {
      fails(e);
      return List.of();
    }
  }

  private List<URL> ownUrls(String resource) {
    List<URL> urls = new ArrayList<>();
    try {
      if (loader instanceof URLClassLoader server && LoaderBehaviour.isTomcats(loader)) {
        return listOf(server.findResources(resource));
      }
      List<String> inherited = new ArrayList<>();
      if (loader.getParent() != null) {
        for (URL url : listOf(loader.getParent().getResources(resource))) {
          inherited.add(url.toString());
        }
      }
      for (URL url : listOf(loader.getResources(resource))) {
        // A jar that both have comes twice.
        if (!inherited.remove(url.toString())) {
          urls.add(url);
        }
      }
    } catch (IOException | RuntimeException e) {
      // Some loaders refuse the name of the root, which the other names make up for.
      if (!resource.isEmpty()) {
        fails(e);
      }
    }
    return urls;
  }

  /** Against its contract, a loader may answer null. */
  private static List<URL> listOf(@Nullable Enumeration<URL> urls) {
    return urls == null ? List.of() : Collections.list(urls);
  }

  private List<InputPath> pathsOf(List<URL> urls, String resource) {
    List<InputPath> paths = new ArrayList<>();
    for (URL url : urls) {
      InputPath input = url.getProtocol().equals("jrt") ? null : localInputOf(url, resource);
      if (input != null) {
        paths.add(input.withOrigin(Origin.LIBRARY));
      }
    }
    return paths;
  }

  /** As {@link #inputOf}, with a problem beside the null. */
  @Nullable InputPath localInputOf(URL url, String resource) {
    InputPath input = inputOf(url, resource);
    if (input == null) {
      String text = url.toString();
      String name = resource.isEmpty() || text.endsWith(resource) ? resource : resource + "/";
      addOnce(
          Problems.unreadable(
              text.endsWith(name) ? text.substring(0, text.length() - name.length()) : text,
              "is no local jar or folder, so the classes that "
                  + nameOf(loader)
                  + " loads from there cannot be listed; "
                  + REMEDY));
    }
    return input;
  }

  /** The input that a resource with this URL lies in; null if that is no local file. */
  public static @Nullable InputPath inputOf(URL url, String resource) {
    String source = FileUrls.sourceOf(url.toString(), resource);
    try {
      // A protocol of the server's own may stand for a local file. Nothing is connected to.
      if (source == null
          && !List.of("http", "https", "ftp", "file", "jar", "jrt").contains(url.getProtocol())) {
        source = FileUrls.sourceOf(url.openConnection().getURL().toString(), resource);
      }
      return source == null ? null : FileUrls.inputOf(source, Origin.URL);
    } catch (IOException | RuntimeException noLocalFile) {
      return null;
    }
  }

  /** Reports that the loader threw an exception, as one that a server has stopped does. */
  public void fails(Exception cause) {
    report("throws " + cause.getClass().getName() + " when it is asked what it has");
  }

  /** Reports, once, why the loader's classes cannot all be listed. */
  public void report(String reason) {
    addOnce(Problems.unreadable(nameOf(loader), "this class loader " + reason + "; " + REMEDY));
  }

  private void addOnce(Problem problem) {
    String text = problem.toString();
    for (Problem known : problems) {
      if (known.toString().equals(text)) {
        return;
      }
    }
    problems.add(problem);
  }

  /** The loader as a problem names it. */
  public static String nameOf(ClassLoader loader) {
    return loader.getClass().getName()
        + (loader.getName() == null ? "" : " '" + loader.getName() + "'");
  }
}

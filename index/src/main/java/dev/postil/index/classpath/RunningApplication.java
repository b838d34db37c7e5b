package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.error.Problems;
import java.io.File;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where this JVM's application classes come from. */
public final class RunningApplication {
  private RunningApplication() {}

  /** The module path, the class path, then what the context loader and its parents add. */
  public static List<InputPath> inputs(List<Problem> problems) {
    List<InputPath> inputs = new ArrayList<>();
    List<ResolvedModule> modules = new ArrayList<>(ModuleLayer.boot().configuration().modules());
    modules.sort(Comparator.comparing(ResolvedModule::name));
    for (ResolvedModule module : modules) {
      URI location = module.reference().location().orElse(null);
      if (location != null && "file".equals(location.getScheme())) {
        inputs.add(InputPath.asTheJvmReads(Path.of(location)));
      } else if (location != null && isLinkedApplication(module, location)) {
        inputs.addAll(PathArguments.expand(location.toString(), problems));
      }
    }
    String classPath = System.getProperty("java.class.path", "");
    if (!classPath.isEmpty() || System.getProperty("jdk.module.main") == null) {
      for (String entry : classPath.split(File.pathSeparator, -1)) {
        addIfPresent(entry.isEmpty() ? "." : entry, inputs);
      }
    }
    addLoader(Thread.currentThread().getContextClassLoader(), inputs, problems);
    return inputs;
  }

  /** jlink puts an application's modules into the run-time image, beside the JDK's. */
  private static boolean isLinkedApplication(ResolvedModule module, URI location) {
    return "jrt".equals(location.getScheme())
        && !module.name().startsWith("java.")
        && !module.name().startsWith("jdk.");
  }

  private static void addLoader(
      @Nullable ClassLoader loader, List<InputPath> inputs, List<Problem> problems) {
    if (loader == null || loader.equals(ClassLoader.getPlatformClassLoader())) {
      return;
    }
    addLoader(loader.getParent(), inputs, problems);
    if (loader instanceof URLClassLoader withUrls) {
      for (URL url : withUrls.getURLs()) {
        String source = FileUrls.sourceOf(url.toString());
        if (source == null) {
          problems.add(Problems.skipped(url.toString(), "", "is not a local file"));
        } else {
          addWithWhatIsNested(source, inputs);
        }
      }
    } else if (!loader.equals(ClassLoader.getSystemClassLoader())) {
      problems.add(
          Problems.skipped(
              loader.getClass().getName(),
              "",
              "this class loader does not tell where its classes are; add those paths to the scan"));
    }
  }

  /** What is nested comes with the archive around it. A folder's name may end in "!" too. */
  private static void addWithWhatIsNested(String source, List<InputPath> inputs) {
    for (int end = source.indexOf("!/"); end >= 0; end = source.indexOf("!/", end + 1)) {
      if (new File(source.substring(0, end)).isFile()) {
        inputs.add(InputPath.of(Path.of(source.substring(0, end)), InputPath.Origin.LISTED));
        return;
      }
    }
    addIfPresent(source, inputs);
  }

  private static void addIfPresent(String entry, List<InputPath> inputs) {
    if (new File(entry).exists()) {
      inputs.add(InputPath.asTheJvmReads(Path.of(entry)));
    }
  }
}

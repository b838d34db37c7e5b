package dev.postil.check.build;

import dev.postil.index.IndexBuilder;
import dev.postil.index.access.IndexAccess;
import dev.postil.index.scan.ReadCache;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the build plugins tell the checker.
 *
 * @param reports tells by its source whether findings in an own jar or folder are wanted
 * @param runners all that run the test classes on the path; empty if they are not known
 * @param libraries what earlier checks have read; null outside a build
 */
public record BuildFacts(
    Predicate<String> reports, List<TestRunner> runners, @Nullable ReadCache libraries) {
  public static final BuildFacts NONE = new BuildFacts(source -> true, List.of(), null);

  private static final ReadCache LIBRARIES = new ReadCache();

  public static BuildFacts of(Predicate<String> reports, List<TestRunner> runners) {
    return new BuildFacts(reports, runners, LIBRARIES);
  }

  /** Adds own classes under another name, by which the rules tell how they will be packaged. */
  public static void add(IndexBuilder builder, Path path, String source) {
    IndexAccess.get().add(builder, path, source);
  }

  /** Whether a build tool resolved the path, so that what is not on it will not be there. */
  public boolean isBuild() {
    return libraries != null;
  }
}

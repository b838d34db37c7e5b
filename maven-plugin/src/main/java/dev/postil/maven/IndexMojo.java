package dev.postil.maven;

import dev.postil.index.AnnotationIndex;
import dev.postil.report.plugin.BuildLog;
import dev.postil.report.plugin.ClassFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Puts {@code META-INF/postil.idx} into the project's jar, so that a scan need not read its
 * classes. It runs just before packaging, after any plugin that rewrites classes.
 */
@Mojo(name = "index", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class IndexMojo extends AbstractPostilMojo {
  /** For Maven. */
  public IndexMojo() {}

  @Override
  void execute(Path classes, BuildLog log) throws IOException {
    Path index = classes.resolve(ClassFolders.INDEX);
    if (ClassFolders.hasClass(classes)) {
      log.failOnLostInput(AnnotationIndex.embed(classes));
      log.info().accept("Indexed the classes in " + index);
    } else {
      log.info().accept("No classes in " + classes);
      delete(index);
    }
  }

  /** An index that is still current stays, or the jar would be built again. */
  @Override
  void whenSkipped(Path classes, BuildLog log) throws IOException {
    Path index = classes.resolve(ClassFolders.INDEX);
    long written = index.toFile().lastModified();
    if (Files.exists(index)
        && (ClassFolders.hasClass(classes, file -> file.toFile().lastModified() > written)
            || !ClassFolders.hasClass(classes))) {
      delete(index);
    }
  }

  private void delete(Path index) throws IOException {
    if (Files.isRegularFile(index)) {
      Files.delete(index);
      getLog().info("Removed the stale " + index);
    }
  }
}

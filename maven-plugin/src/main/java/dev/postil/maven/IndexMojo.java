package dev.postil.maven;

import dev.postil.index.AnnotationIndex;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Puts {@code META-INF/postil.idx} into the project's jar, so that a scan need not read its
 * classes. It runs just before packaging, after any plugin that rewrites classes.
 */
@Mojo(name = "index", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class IndexMojo extends ClassesMojo {
  /** For Maven. */
  public IndexMojo() {}

  @Override
  void execute(Path classes) throws IOException, MojoFailureException {
    failOnUnreadInput(AnnotationIndex.embed(classes));
    getLog().info("Wrote " + classes.resolve("META-INF").resolve("postil.idx"));
  }
}

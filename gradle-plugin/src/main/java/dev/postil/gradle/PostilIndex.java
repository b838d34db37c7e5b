package dev.postil.gradle;

import dev.postil.index.AnnotationIndex;
import dev.postil.report.plugin.BuildLog;
import dev.postil.report.plugin.ClassFolders;
import java.io.File;
import java.io.IOException;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.DuplicatesStrategy;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.logging.Logger;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SkipWhenEmpty;
import org.gradle.api.tasks.TaskAction;

/** Writes {@code META-INF/postil.idx} for a jar, so that a scan need not read its classes. */
@CacheableTask
public abstract class PostilIndex extends DefaultTask {
  /** For Gradle. */
  public PostilIndex() {}

  /** The class files of the jar, from all compilers. */
  @InputFiles
  @SkipWhenEmpty
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getClasses();

  /** The folder to pack into the jar. */
  @OutputDirectory
  public abstract DirectoryProperty getDestination();

  @Inject
  protected abstract FileSystemOperations getFiles();

  /** The index is of one folder, as the jar will be, and no compiler's output may be changed. */
  @TaskAction
  void index() throws IOException {
    File merged = new File(getTemporaryDir(), "classes");
    getFiles()
        .sync(
            copy ->
                copy.from(getClasses())
                    .into(merged)
                    .setDuplicatesStrategy(DuplicatesStrategy.EXCLUDE));
    Logger logger = getLogger();
    new BuildLog(logger::lifecycle, logger::warn, logger::error, logger::quiet)
        .failOnLostInput(AnnotationIndex.embed(merged.toPath()));
    getFiles()
        .sync(
            copy ->
                copy.from(merged)
                    .into(getDestination())
                    .include(ClassFolders.INDEX)
                    .setIncludeEmptyDirs(false));
    getFiles().delete(delete -> delete.delete(merged));
  }
}

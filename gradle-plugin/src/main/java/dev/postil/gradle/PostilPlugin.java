package dev.postil.gradle;

import dev.postil.report.plugin.ClassFolders;
import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.Action;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.file.DuplicatesStrategy;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileCopyDetails;
import org.gradle.api.plugins.BasePlugin;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.bundling.Jar;
import org.gradle.api.tasks.bundling.War;
import org.gradle.api.tasks.bundling.Zip;

/**
 * Adds the tasks {@code postilIndex} and {@code postilCheck} to a project that has the Java plugin,
 * or one that builds on it.
 */
public final class PostilPlugin implements Plugin<Project> {
  /** For Gradle. */
  public PostilPlugin() {}

  @Override
  public void apply(Project project) {
    PostilExtension postil = project.getExtensions().create("postil", PostilExtension.class);
    postil.getCompiler().convention(false);
    postil.getSkip().convention(false);
    postil.getFailOn().convention("error");
    postil.getAll().convention(false);
    postil.getFormat().convention("text");
    postil.getIncludeTests().convention(true);
    project
        .getPluginManager()
        .withPlugin(
            "java",
            java -> {
              SourceSetContainer sets = project.getExtensions().getByType(SourceSetContainer.class);
              sets.configureEach(set -> CompilerSetup.apply(project, set, postil.getCompiler()));
              addIndex(project, postil, sets.getByName(SourceSet.MAIN_SOURCE_SET_NAME));
              new CheckSetup(project, postil, sets).register();
            });
  }

  private static void addIndex(Project project, PostilExtension postil, SourceSet main) {
    Provider<Boolean> skip = postil.getSkip();
    TaskProvider<PostilIndex> index = project.getTasks().register("postilIndex", PostilIndex.class);
    index.configure(
        task -> {
          task.setGroup(BasePlugin.BUILD_GROUP);
          task.setDescription("Indexes the annotations of the main classes, for the jar.");
          task.onlyIf("postil.skip is off", self -> !skip.get());
          task.getClasses()
              .from(main.getOutput().getAsFileTree().matching(all -> all.include("**/*.class")));
          task.getDestination().convention(project.getLayout().getBuildDirectory().dir("postil"));
        });
    project
        .getTasks()
        .withType(Zip.class)
        .configureEach(
            archive -> archive.filesMatching("**/" + ClassFolders.INDEX, new KeepFirstIndex()));
    // A task that is skipped leaves its last output behind, which must not be packed.
    Callable<Object> unlessSkipped = () -> skip.get() ? List.of() : index;
    FileCollection packed = project.files(unlessSkipped);
    project
        .getTasks()
        .withType(Jar.class)
        .configureEach(
            jar -> {
              if (jar instanceof War war) {
                war.into("WEB-INF/classes", classes -> classes.from(packed));
              } else if (List.of(JavaPlugin.JAR_TASK_NAME, "bootJar").contains(jar.getName())) {
                jar.from(packed);
              }
            });
  }

  /**
   * An archive that unpacks other jars gets their indexes too. A scan ignores one that is stale.
   */
  private static final class KeepFirstIndex implements Action<FileCopyDetails> {
    @Override
    public void execute(FileCopyDetails index) {
      index.setDuplicatesStrategy(DuplicatesStrategy.EXCLUDE);
    }
  }
}

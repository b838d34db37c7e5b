package dev.postil.gradle;

import dev.postil.report.plugin.TaskRequest;
import java.util.HashMap;
import java.util.Map;
import javax.inject.Inject;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.workers.WorkQueue;
import org.gradle.workers.WorkerExecutor;

/**
 * Runs the rules on a project's tests, and on its application with the projects that this uses.
 * Each project's {@link PostilCheck} reports what concerns it.
 */
@CacheableTask
abstract class PostilAnalyze extends ModuleTask {
  private static final int OLDEST_JAVA = 17;

  @Inject
  public PostilAnalyze() {}

  @OutputFile
  public abstract RegularFileProperty getFindings();

  @Inject
  protected abstract WorkerExecutor getWorkers();

  /** A scan looks the JDK's classes up in the JVM that it runs in, so that is the toolchain's. */
  @TaskAction
  void analyze() {
    Map<String, String> options = new HashMap<>(Map.of("failOn", getFailOn().get()));
    PostilCheck.put(options, "config", getConfig());
    Surroundings around = surroundings();
    byte[] request =
        TaskRequest.toBytes(
            new TaskRequest.Analyze(
                module(options), around.isUsed(), getFindings().get().getAsFile()));
    JavaLauncher java = getJavaLauncher().get();
    int release = java.getMetadata().getLanguageVersion().asInt();
    WorkQueue queue =
        release == Runtime.version().feature() || release < OLDEST_JAVA
            ? getWorkers().noIsolation()
            : getWorkers()
                .processIsolation(
                    worker ->
                        worker
                            .getForkOptions()
                            .setExecutable(java.getExecutablePath().getAsFile()));
    queue.submit(
        CheckWork.class,
        parameters -> {
          parameters.getRequest().set(request);
          parameters.getUserHome().set(around.userHome());
        });
  }
}

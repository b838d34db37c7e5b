package dev.postil.report.plugin;

import dev.postil.report.OutputFiles;
import dev.postil.report.ReportException;
import dev.postil.report.check.OptionNameStyle;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Does the work of the Gradle tasks. It takes the bytes of a {@link TaskRequest} and the parts of a
 * {@link BuildLog}, and returns why the build is to fail, if it is.
 */
public final class GradleTasks
    implements BiFunction<byte[], List<Consumer<String>>, Optional<String>> {
  /** For the plugin's class loader. */
  public GradleTasks() {}

  @Override
  public Optional<String> apply(byte[] bytes, List<Consumer<String>> levels) {
    TaskRequest request = TaskRequest.fromBytes(bytes, TaskRequest.class);
    try {
      if (request instanceof TaskRequest.Analyze analyze) {
        Analysis found =
            new ModuleCheck(analyze.module(), OptionNameStyle.GRADLE).run(analyze.isUsed());
        OutputFiles.write(analyze.output().toPath(), RecordJson.write(found));
      } else {
        report((TaskRequest.Report) request, BuildLog.of(levels));
      }
      return Optional.empty();
    } catch (ReportException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      return Optional.of("cannot use what postilAnalyze found; run it again: " + e);
    }
  }

  private static void report(TaskRequest.Report request, BuildLog log) throws IOException {
    BuildModule module = request.module();
    List<Analysis> analyses = new ArrayList<>();
    for (File file : request.analyses()) {
      analyses.add(RecordJson.read(Files.readString(file.toPath()), Analysis.class));
    }
    // Its users may exclude it, or have no classes.
    if (analyses.stream().noneMatch(each -> each.covers(module.id()))) {
      analyses.add(new ModuleCheck(module, OptionNameStyle.GRADLE).runMain());
    }
    BuildResults.Progress progress =
        new BuildResults.Progress(request.members(), List.of(), List.of());
    BuildResults results =
        new BuildResults(OptionNameStyle.GRADLE, module.buildRoot(), progress, analyses);
    ResultLog out = new ResultLog(log, new HashSet<>());
    results
        .of(module.member())
        .ifPresentOrElse(
            result -> out.print(result, ""), () -> log.info().accept("No classes to check"));
    results.writeFilesOf(module.member());
    out.finish();
  }
}

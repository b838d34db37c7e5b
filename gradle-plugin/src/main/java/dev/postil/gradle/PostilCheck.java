package dev.postil.gradle;

import dev.postil.report.OutputFiles;
import dev.postil.report.plugin.BuildLog;
import dev.postil.report.plugin.BuildModule;
import dev.postil.report.plugin.Member;
import dev.postil.report.plugin.TaskRequest;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.inject.Inject;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.logging.Logger;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.VerificationException;
import org.gradle.api.tasks.options.Option;

/**
 * Reports what was found in the project's tests, and in its main classes as a part of each
 * application that uses them. {@link PostilExtension} describes the options.
 */
@CacheableTask
public abstract class PostilCheck extends ModuleTask {
  /** For Gradle. */
  public PostilCheck() {}

  @Input
  public abstract ListProperty<String> getIgnore();

  @Input
  @Option(
      option = "all",
      description = "Lists the notes, the libraries' warnings and the harmless ones too.")
  public abstract Property<Boolean> getAll();

  @Input
  @Option(option = "format", description = "With github, prints workflow commands too.")
  public abstract Property<String> getFormat();

  /** It may be missing when it is first written, which {@code @InputFile} would refuse. */
  @InputFiles
  @Optional
  @PathSensitive(PathSensitivity.NONE)
  public abstract RegularFileProperty getBaseline();

  /** It is no output, since it belongs to version control. The task always runs if it is set. */
  @Internal
  public abstract RegularFileProperty getWriteBaseline();

  @OutputFile
  @Optional
  public abstract RegularFileProperty getSarif();

  @OutputFile
  @Optional
  public abstract RegularFileProperty getGitlab();

  @OutputFile
  @Optional
  public abstract RegularFileProperty getMarkdown();

  @OutputFile
  @Optional
  public abstract RegularFileProperty getHtml();

  /** What was logged. */
  @OutputFile
  public abstract RegularFileProperty getReport();

  /** The outputs of the {@link PostilAnalyze} tasks that concern this project's files. */
  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  protected abstract ConfigurableFileCollection getAnalyses();

  /** The bytes of each {@link Member} that shares a file with this one. */
  @Internal
  protected abstract ListProperty<byte[]> getSharers();

  /** Their options decide what a shared report holds. */
  @Input
  protected List<String> getSharersOptions() {
    File root = getBuildRoot().get().getAsFile();
    return sharers().stream()
        .map(
            each ->
                each.id(root)
                    + new TreeMap<>(each.options()).toString().replace(root.toString(), ""))
        .toList();
  }

  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  protected List<File> getSharersBaselines() {
    return sharers().stream()
        .map(Member::options)
        .filter(options -> options.containsKey("baseline"))
        .map(options -> new File(options.get("baseline")))
        .toList();
  }

  @Internal
  protected abstract RegularFileProperty getPrintedMark();

  @Inject
  protected abstract ProjectLayout getLayout();

  @Option(option = "fail-on", description = "Fails on error, warning or never.")
  protected void failOnSeverity(String severity) {
    getFailOn().set(severity);
  }

  @Option(option = "config", description = "Reads the settings from this file.")
  protected void readSettingsFrom(String file) {
    set(getConfig(), file);
  }

  @Option(option = "write-baseline", description = "Accepts all of today's findings in this file.")
  protected void writeBaselineTo(String file) {
    set(getWriteBaseline(), file);
  }

  @Option(option = "sarif", description = "Writes SARIF 2.1.0 to this file, for code scanning.")
  protected void writeSarifTo(String file) {
    set(getSarif(), file);
  }

  @Option(option = "gitlab", description = "Writes GitLab's code quality report to this file.")
  protected void writeGitlabTo(String file) {
    set(getGitlab(), file);
  }

  @Option(option = "markdown", description = "Writes a summary for a pull request to this file.")
  protected void writeMarkdownTo(String file) {
    set(getMarkdown(), file);
  }

  @Option(
      option = "html",
      description = "Writes one page with the findings and a map to this file.")
  protected void writeHtmlTo(String file) {
    set(getHtml(), file);
  }

  private void set(RegularFileProperty option, String file) {
    option.set(getLayout().getProjectDirectory().file(file));
  }

  Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    options.put("ignore", String.join(",", getIgnore().get()));
    options.put("failOn", getFailOn().get());
    options.put("all", getAll().get().toString());
    options.put("format", getFormat().get());
    put(options, "config", getConfig());
    put(options, "baseline", getBaseline());
    put(options, "writeBaseline", getWriteBaseline());
    put(options, "sarif", getSarif());
    put(options, "gitlab", getGitlab());
    put(options, "markdown", getMarkdown());
    put(options, "html", getHtml());
    return options;
  }

  static void put(Map<String, String> options, String name, RegularFileProperty file) {
    // Its location alone may be asked for before the task that writes it has run.
    if (file.getLocationOnly().isPresent()) {
      options.put(name, file.getLocationOnly().get().getAsFile().getPath());
    }
  }

  private List<Member> sharers() {
    return getSharers().get().stream()
        .map(bytes -> TaskRequest.fromBytes(bytes, Member.class))
        .toList();
  }

  @TaskAction
  void check() {
    BuildModule module = module(options());
    List<Member> members =
        sharers().stream()
            .map(each -> each.folder().equals(module.member().folder()) ? module.member() : each)
            .toList();
    TaskRequest request =
        new TaskRequest.Report(module, members, List.copyOf(getAnalyses().getFiles()));
    Logger logger = getLogger();
    StringBuilder text = new StringBuilder();
    Consumer<String> copy = line -> text.append(line).append('\n');
    BuildLog log =
        new BuildLog(
            copy.andThen(logger::lifecycle),
            copy.andThen(logger::warn),
            copy.andThen(logger::error),
            copy.andThen(logger::quiet));
    try {
      IsolatedChecker.run(TaskRequest.toBytes(request), log, surroundings().userHome());
    } catch (VerificationException e) {
      copy.accept(String.valueOf(e.getMessage()));
      throw e;
    } finally {
      OutputFiles.write(getReport().get().getAsFile().toPath(), text.toString());
      OutputFiles.write(getPrintedMark().get().getAsFile().toPath(), "");
    }
  }
}

package dev.postil.maven;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import dev.postil.report.ControlCharacters;
import dev.postil.report.Plurals;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Checks the project's classes against their run-time class path, and fails the build if reading an
 * annotation will go wrong.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends ClassesMojo {
  /** The rules to leave out, such as {@code missing-class}. */
  @Parameter(property = "postil.ignore")
  List<String> ignore = List.of();

  /** The least severity that fails the build: {@code error} or {@code warning}. */
  @Parameter(property = "postil.failOn", defaultValue = "error")
  String failOn = "error";

  /** The classes, with the dependencies of scope compile and runtime. */
  @Parameter(defaultValue = "${project.runtimeClasspathElements}", readonly = true)
  List<String> runtimePath = List.of();

  /** The classes, with the dependencies of scope compile, provided and system. */
  @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
  List<String> compilePath = List.of();

  /** For Maven. */
  public CheckMojo() {}

  @Override
  void execute(Path classes) throws MojoFailureException {
    Set<Finding.Rule> ignored = ignoredRules();
    boolean strict = failsOnWarnings();
    AnnotationIndex index = scan(classes);
    List<Finding> findings =
        index.check().stream().filter(finding -> !ignored.contains(finding.rule())).toList();
    log(findings);
    failOnUnreadInput(index.problems());
    long errors = findings.stream().filter(CheckMojo::isError).count();
    String summary =
        Plurals.count(errors, "error") + ", " + Plurals.count(findings.size() - errors, "warning");
    if (errors > 0 || (strict && !findings.isEmpty())) {
      throw new MojoFailureException(
          "Postil found " + summary + ". Mend what is listed above, or add its rule to <ignore>.");
    }
    getLog().info(summary);
  }

  /** Dependencies of scope provided come last, so that they hide nothing that the project ships. */
  private AnnotationIndex scan(Path classes) {
    IndexBuilder builder = AnnotationIndex.builder().asClassPath().add(classes);
    Stream.concat(runtimePath.stream(), compilePath.stream())
        .distinct()
        .map(Path::of)
        // A module of this build that has no sources has no output folder.
        .filter(Files::exists)
        .forEach(builder::addForLookUp);
    return builder.scan();
  }

  private Set<Finding.Rule> ignoredRules() throws MojoFailureException {
    try {
      return ignore.stream()
          .filter(Objects::nonNull) // An empty element.
          .flatMap(labels -> Stream.of(labels.split(",", -1)))
          .filter(label -> !label.isBlank())
          .map(Finding.Rule::ofLabel)
          .collect(Collectors.toSet());
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException("ignore: " + e.getMessage(), e);
    }
  }

  private boolean failsOnWarnings() throws MojoFailureException {
    return switch (failOn.strip().toLowerCase(Locale.ROOT)) {
      case "error" -> false;
      case "warning" -> true;
      default ->
          throw new MojoFailureException("failOn takes error or warning, not '" + failOn + "'");
    };
  }

  private void log(List<Finding> findings) {
    Map<String, List<Finding>> byCause = new LinkedHashMap<>();
    for (Finding finding : findings) {
      String heading = finding.rule().label() + ": " + finding.cause();
      byCause.computeIfAbsent(heading, each -> new ArrayList<>()).add(finding);
    }
    byCause.forEach(
        (heading, group) -> {
          Consumer<String> log = isError(group.get(0)) ? getLog()::error : getLog()::warn;
          log.accept(ControlCharacters.escape(heading));
          for (Finding finding : group) {
            String detail = finding.detail().map(text -> ": " + text).orElse("");
            log.accept(
                ControlCharacters.escape(
                    "  " + finding.element() + " in " + finding.source() + detail));
          }
        });
  }

  private static boolean isError(Finding finding) {
    return finding.severity() == Finding.Severity.ERROR;
  }
}

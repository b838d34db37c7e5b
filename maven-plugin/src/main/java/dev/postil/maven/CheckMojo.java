package dev.postil.maven;

import dev.postil.report.ReportException;
import dev.postil.report.check.SettingsFile;
import dev.postil.report.plugin.BuildLog;
import dev.postil.report.plugin.BuildModule;
import dev.postil.report.plugin.BuildModule.Classes;
import dev.postil.report.plugin.BuildModule.Tests;
import dev.postil.report.plugin.ClassFolders;
import dev.postil.report.plugin.TaskRequest;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.graph.Dependency;
import org.jspecify.annotations.Nullable;

/**
 * Checks each application of the build, with the modules that it uses, and each module's tests. It
 * reports annotations that do nothing, and fails the build if reading one will go wrong.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CheckMojo extends AbstractPostilMojo {
  /** The rules to leave out, such as {@code missing-class}. */
  @Parameter(property = "postil.ignore")
  List<String> ignore = List.of();

  /** The least severity that fails the build: {@code error}, {@code warning} or {@code never}. */
  @Parameter(property = "postil.failOn", defaultValue = "error")
  String failOn = "error";

  /**
   * Whether to list the notes, the libraries' warnings and the harmless ones, and not only count
   * them.
   */
  @Parameter(property = "postil.all", defaultValue = "false")
  boolean all;

  /** A file of accepted findings, which are left out. */
  @Parameter(property = "postil.baseline")
  @Nullable File baseline;

  /** A file in which to accept all of today's findings. */
  @Parameter(property = "postil.writeBaseline")
  @Nullable File writeBaseline;

  /** A file to write SARIF 2.1.0 to, for code scanning. */
  @Parameter(property = "postil.sarif")
  @Nullable File sarif;

  /** A file to write GitLab's code quality report to. */
  @Parameter(property = "postil.gitlab")
  @Nullable File gitlab;

  /** A file to write a summary for a pull request to. */
  @Parameter(property = "postil.markdown")
  @Nullable File markdown;

  /** Where to write one page with the findings and a map of all annotations. */
  @Parameter(property = "postil.html")
  @Nullable File html;

  /** With {@code github}, workflow commands are printed too. */
  @Parameter(property = "postil.format", defaultValue = "text")
  String format = "text";

  /** The settings. The default is {@code postil.yaml} in the top folder of the build. */
  @Parameter(property = "postil.config")
  @Nullable File config;

  /** Whether to check the test classes too, if they have been compiled. */
  @Parameter(property = "postil.includeTests", defaultValue = "true")
  boolean includeTests = true;

  /** The classes, with the dependencies of scope compile and runtime. */
  @Parameter(defaultValue = "${project.runtimeClasspathElements}", readonly = true)
  List<String> runtimePath = List.of();

  /** The classes, with the dependencies of scope compile, provided and system. */
  @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
  List<String> compilePath = List.of();

  /** Whether the tests are not compiled, so that any test classes are those of an earlier build. */
  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean testsAreStale;

  /** The build. */
  @Parameter(defaultValue = "${session}", readonly = true)
  MavenSession session;

  /** The module. */
  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  /** This run of the goal. */
  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  MojoExecution execution = new MojoExecution(new Plugin(), "check", "default");

  @Inject ProjectDependenciesResolver resolver;

  /** For Maven. */
  public CheckMojo() {}

  @Override
  void execute(Path classes, BuildLog log) {
    Modules modules = new Modules(session);
    // Dependencies of scope provided come last, so that they hide nothing that the project ships.
    Classes main =
        new Classes(List.of(classesDirectory), files(runtimePath, compilePath), mainSources());
    BuildModule module =
        new BuildModule(
            new File(session.getExecutionRootDirectory()),
            new File(project.getBasedir(), "pom.xml"),
            Modules.memberOf(project, options(modules)),
            main,
            skip ? List.of() : tests(log),
            modules.siblingsOf(project),
            webapp());
    Optional<String> failure =
        modules.reactor(project, execution).apply(TaskRequest.toBytes(module), log.levels());
    if (failure.isPresent()) {
      throw new ReportException(failure.get());
    }
  }

  /** Other modules may be waiting for this one. */
  @Override
  void whenSkipped(Path classes, BuildLog log) {
    execute(classes, log);
  }

  private Map<String, String> options(Modules modules) {
    Map<String, @Nullable Object> given =
        new HashMap<>(Map.of("failOn", failOn, "all", all, "format", format, "skip", skip));
    // An empty element of a POM is null.
    given.put("ignore", ignore.stream().filter(Objects::nonNull).collect(Collectors.joining(",")));
    given.put("config", config != null || skip ? config : configAbove(modules));
    given.put("baseline", baseline);
    given.put("writeBaseline", writeBaseline);
    given.put("sarif", sarif);
    given.put("gitlab", gitlab);
    given.put("markdown", markdown);
    given.put("html", html);
    Map<String, String> options = new HashMap<>();
    given.forEach(
        (name, value) -> {
          if (value != null) {
            options.put(name, value.toString());
          }
        });
    return options;
  }

  /** The settings of the whole build hold too when Maven is started in one of its modules. */
  private @Nullable Path configAbove(Modules modules) {
    return Stream.concat(
            Stream.of(new File(session.getExecutionRootDirectory())),
            modules.parentsAbove(project).stream().map(MavenProject::getBasedir))
        .flatMap(folder -> SettingsFile.in(folder.toPath()).stream())
        .findFirst()
        .orElse(null);
  }

  private List<File> mainSources() {
    File main = new File(project.getBasedir(), "src/main");
    return project.getPackaging().equals("pom")
        ? List.of()
        : files(project.getCompileSourceRoots(), List.of(new File(main, "kotlin").getPath()));
  }

  private @Nullable File webapp() {
    Plugin war = project.getPlugin("org.apache.maven.plugins:maven-war-plugin");
    Xpp3Dom folder =
        war != null && war.getConfiguration() instanceof Xpp3Dom settings
            ? settings.getChild("warSourceDirectory")
            : null;
    String path =
        folder == null || folder.getValue() == null ? "src/main/webapp" : folder.getValue();
    return project.getPackaging().equals("war")
        ? project.getBasedir().toPath().resolve(path).toFile()
        : null;
  }

  /**
   * Resolves the test class path on demand. If the goal asked Maven for it, {@code mvn compile
   * postil:check} would fail wherever a module depends on another's test jar.
   */
  private List<Tests> tests(BuildLog log) {
    File folder = new File(project.getBuild().getTestOutputDirectory());
    if (!includeTests || testsAreStale || !ClassFolders.hasClass(folder.toPath())) {
      return List.of();
    }
    try {
      List<File> classPath = new ArrayList<>(List.of(classesDirectory));
      Set<String> artifacts = new HashSet<>();
      var request = new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
      for (Dependency each : resolver.resolve(request).getDependencies()) {
        if (Boolean.parseBoolean(each.getArtifact().getProperty("constitutesBuildPath", ""))) {
          classPath.add(each.getArtifact().getFile());
          artifacts.add(each.getArtifact().getArtifactId());
        }
      }
      Classes classes = new Classes(List.of(folder), classPath, List.of());
      return List.of(new Tests(classes, Surefire.runners(project, artifacts)));
    } catch (DependencyResolutionException e) {
      // Compiling them would have failed too, so they are left over from an earlier build.
      log.warning()
          .accept(
              "note: the test classes are not checked; run test-compile first. " + e.getMessage());
      return List.of();
    }
  }

  private static List<File> files(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).map(File::new).toList();
  }
}

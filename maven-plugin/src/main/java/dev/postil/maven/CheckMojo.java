package dev.postil.maven;

import dev.postil.report.ReportException;
import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.check.SourceRoots;
import dev.postil.report.plugin.BuildCheck;
import dev.postil.report.plugin.BuildLog;
import dev.postil.report.plugin.BuildModule;
import dev.postil.report.plugin.BuildModule.Classes;
import dev.postil.report.plugin.ClassFolders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.Dependency;
import org.jspecify.annotations.Nullable;

/**
 * Checks the project's classes against their run-time class path, and its test classes against
 * theirs. It fails the build if reading an annotation will go wrong.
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

  /** The least severity that fails the build: {@code error} or {@code warning}. */
  @Parameter(property = "postil.failOn", defaultValue = "error")
  String failOn = "error";

  /** Whether to list the libraries' warnings and the harmless ones, and not only count them. */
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

  @Inject ProjectDependenciesResolver resolver;

  /** For Maven. */
  public CheckMojo() {}

  @Override
  void execute(Path classes, BuildLog log) {
    CheckOptions options =
        CheckOptions.parse(
            OptionNameStyle.MAVEN, ignore, failOn, all, baseline, writeBaseline, sarif);
    // Dependencies of scope provided come last, so that they hide nothing that the project ships.
    Classes main = new Classes(List.of(classesDirectory), files(runtimePath, compilePath));
    Classes test = testClasses(log);
    if (!main.isEmpty() || !test.isEmpty()) {
      claim("writeBaseline", options.writeBaseline());
      claim("sarif", options.sarif());
    }
    File basedir = project.getBasedir();
    // The Kotlin and Groovy plugins compile folders that they do not tell Maven of.
    List<File> sources =
        new ArrayList<>(
            files(project.getCompileSourceRoots(), project.getTestCompileSourceRoots()));
    SourceRoots.ofModule(basedir.toPath()).forEach(folder -> sources.add(folder.toFile()));
    File buildRoot = new File(session.getExecutionRootDirectory());
    File pom = new File(basedir, "pom.xml");
    boolean runsJUnit4 = Surefire.runsJUnit4(project.getBuildPlugins());
    BuildCheck.run(new BuildModule(buildRoot, pom, sources, main, test, runsJUnit4), options, log);
  }

  /**
   * Resolves the test class path on demand. If the goal asked Maven for it, {@code mvn compile
   * postil:check} would fail wherever a module depends on another's test jar.
   */
  private Classes testClasses(BuildLog log) {
    File folder = new File(project.getBuild().getTestOutputDirectory());
    if (!includeTests || testsAreStale || !ClassFolders.hasClass(folder.toPath())) {
      return Classes.NONE;
    }
    try {
      List<File> classPath = new ArrayList<>(List.of(classesDirectory));
      var request = new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
      for (Dependency each : resolver.resolve(request).getDependencies()) {
        if (Boolean.parseBoolean(each.getArtifact().getProperty("constitutesBuildPath", ""))) {
          classPath.add(each.getArtifact().getFile());
        }
      }
      return new Classes(List.of(folder), classPath);
    } catch (DependencyResolutionException e) {
      // Compiling them would have failed too, so they are left over from an earlier build.
      log.warning()
          .accept(
              "note: the test classes are not checked; run test-compile first. " + e.getMessage());
      return Classes.NONE;
    }
  }

  /** Refuses an output file that another module writes too, since one would overwrite the other. */
  private void claim(String parameter, @Nullable Path output) {
    if (output == null) {
      return;
    }
    File basedir = project.getBasedir();
    String key = "dev.postil:" + output.toAbsolutePath().normalize();
    Object writer;
    synchronized (CheckMojo.class) {
      writer = session.getRequest().getData().putIfAbsent(key, basedir);
    }
    if (writer != null && !writer.equals(basedir)) {
      throw new ReportException(
          "%s: the module in %s writes %s too. Give a relative path, so that each module has its own file."
              .formatted(parameter, writer, output));
    }
  }

  private static List<File> files(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).map(File::new).toList();
  }
}

package dev.postil.gradle;

import dev.postil.report.plugin.TaskRequest;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.LibraryElements;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.plugins.WarPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.bundling.War;
import org.gradle.jvm.toolchain.JavaToolchainService;
import org.gradle.language.base.plugins.LifecycleBasePlugin;
import org.jspecify.annotations.Nullable;

/** Adds the tasks of the check, and gives them the project's classes, class paths and options. */
final class CheckSetup {
  private static final String CHECK = "postilCheck";
  private static final String ANALYZE = "postilAnalyze";
  private static final String FINDINGS = "postilAnalyze/findings.json";
  private static final String PRINTED_MARK = "tmp/postilCheck/printed";

  private final Project project;
  private final PostilExtension postil;
  private final SourceSet main;
  private final SourceSet test;
  private final SourceSetContainer sets;
  private @Nullable Projects projects;

  CheckSetup(Project project, PostilExtension postil, SourceSetContainer sets) {
    this.project = project;
    this.postil = postil;
    this.sets = sets;
    this.main = sets.getByName(SourceSet.MAIN_SOURCE_SET_NAME);
    this.test = sets.getByName(SourceSet.TEST_SOURCE_SET_NAME);
  }

  void register() {
    TaskContainer tasks = project.getTasks();
    TaskProvider<PostilCheck> check = tasks.register(CHECK, PostilCheck.class, this::configure);
    tasks.register(ANALYZE, PostilAnalyze.class, task -> configure(task, check));
    tasks.register(
        "postilReport",
        PostilReport.class,
        task -> {
          skipWithPostil(task);
          task.getReport()
              .fileProvider(
                  project.provider(
                      () -> check.get().getReport().getLocationOnly().get().getAsFile()));
          task.getPrintedMark().set(project.getLayout().getBuildDirectory().file(PRINTED_MARK));
        });
    tasks.named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(check));
    Projects.announce(
        project,
        () -> {
          Map<String, String> options = check.get().options();
          options.put("skip", postil.getSkip().get().toString());
          return options;
        });
  }

  /** It is first asked for when Gradle works out which tasks to run. */
  private synchronized Projects projects() {
    if (projects == null) {
      projects = new Projects(project);
    }
    return projects;
  }

  private void skipWithPostil(Task task) {
    Provider<Boolean> skip = postil.getSkip();
    task.onlyIf("postil.skip is off", self -> !skip.get());
  }

  /** It takes what is set on the check, but not through its provider, which would wait for it. */
  private void configure(PostilAnalyze task, TaskProvider<PostilCheck> provider) {
    PostilCheck check = provider.get();
    configureCommon(task);
    task.getClasses().from(check.getClasses());
    task.getClassPath().from(check.getClassPath());
    task.getTestClasses().from(check.getTestClasses());
    task.getTestClassPath().from(check.getTestClassPath());
    task.getSourceRoots().from(check.getSourceRoots());
    task.getRunsJUnit4().set(check.getRunsJUnit4());
    task.getJavaLauncher().set(check.getJavaLauncher());
    task.getFailOn().set(check.getFailOn());
    task.getConfig().set(check.getConfig());
    task.getBuildRoot().set(check.getBuildRoot());
    task.getBuildFile().set(check.getBuildFile());
    task.getFindings().set(project.getLayout().getBuildDirectory().file(FINDINGS));
  }

  private void configureCommon(ModuleTask task) {
    skipWithPostil(task);
    task.getRunners().set(project.provider(() -> TestTasks.describe(project, test)));
    task.getSuites().set(project.provider(this::otherSuites));
    task.getSurroundingBytes()
        .set(
            project.provider(
                () ->
                    TaskRequest.toBytes(
                        new Surroundings(
                            project.getProjectDir(),
                            Projects.mainSources(project),
                            webapp(),
                            projects().siblings(),
                            !projects().usersOf(project).isEmpty(),
                            project.getGradle().getGradleUserHomeDir()))));
    Callable<List<Object>> others =
        () ->
            Stream.<Object>concat(
                    Stream.ofNullable(webapp()),
                    projects().usedBy(project).stream()
                        .flatMap(each -> Projects.mainOf(each).stream())
                        .map(set -> set.getAllSource().getSourceDirectories()))
                .toList();
    task.getOtherSources()
        .from(
            others,
            Stream.of("postil.yaml", "postil.yml", "Postil.yaml")
                .map(name -> new File(project.getRootDir(), name))
                .toList());
  }

  private @Nullable File webapp() {
    return project.getTasks().findByName(WarPlugin.WAR_TASK_NAME) instanceof War war
        ? war.getWebAppDirectory().getAsFile().getOrNull()
        : null;
  }

  /** The source sets beside {@code main} and {@code test} that some task runs as tests. */
  private List<SourceSet> otherTestSets() {
    return List.copyOf(sets).stream()
        .filter(set -> postil.getIncludeTests().get() && !set.equals(main) && !set.equals(test))
        .filter(set -> !TestTasks.describe(project, set).isEmpty())
        .toList();
  }

  private List<Object> otherSuites() {
    List<Object> suites = new ArrayList<>();
    for (SourceSet set : otherTestSets()) {
      ModuleTask.Suite suite = project.getObjects().newInstance(ModuleTask.Suite.class);
      suite.getClasses().from(set.getOutput());
      suite.getClassPath().from(classPath(set));
      suite.getRunners().set(TestTasks.describe(project, set));
      suites.add(suite);
    }
    return suites;
  }

  /** The check of an application takes in those of the projects that it uses. */
  private void connect(PostilCheck task) {
    task.dependsOn(
        project.provider(() -> pathsOf(ANALYZE, projects().sourcesOfFindings().stream())));
    // As finalizers they all run, and so one module's failure hides no other's findings.
    task.finalizedBy(
        project.provider(
            () ->
                pathsOf(CHECK, projects().usedBy(project).stream().filter(projects()::isChecked))));
    Callable<List<File>> analyses =
        () ->
            projects().sourcesOfFindings().stream()
                .map(each -> new File(Projects.buildFolder(each), FINDINGS))
                .toList();
    task.getAnalyses().from(analyses);
    task.getSharers()
        .set(
            project.provider(
                () -> projects().sharers().values().stream().map(TaskRequest::toBytes).toList()));
    task.getPrintedMark().set(project.getLayout().getBuildDirectory().file(PRINTED_MARK));
    task.finalizedBy("postilReport");
  }

  private static List<String> pathsOf(String task, Stream<Project> owners) {
    return owners.map(owner -> owner.absoluteProjectPath(task)).toList();
  }

  private void configure(PostilCheck task) {
    task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
    task.setDescription("Checks the annotations of the classes against their class path.");
    configureCommon(task);
    connect(task);
    task.getOutputs().upToDateWhen(self -> !writesBaseline((PostilCheck) self));
    task.getOutputs()
        .doNotCacheIf("it writes a baseline", self -> writesBaseline((PostilCheck) self));
    configureOptions(task);
    configureClasses(task);
    Callable<List<FileCollection>> otherSources =
        () ->
            otherTestSets().stream().map(set -> set.getAllSource().getSourceDirectories()).toList();
    task.getSourceRoots()
        .from(main.getAllSource().getSourceDirectories())
        .from(ifTestsAreIncluded(test.getAllSource().getSourceDirectories()))
        .from(otherSources);
    task.getBuildRoot().set(project.getRootDir());
    task.getBuildFile().set(project.getBuildFile());
    task.getReport()
        .convention(project.getLayout().getBuildDirectory().file("reports/postil/check.txt"));
  }

  private static boolean writesBaseline(PostilCheck task) {
    return task.getWriteBaseline().isPresent();
  }

  private void configureOptions(PostilCheck task) {
    task.getIgnore().set(postil.getIgnore());
    task.getFailOn().convention(postil.getFailOn());
    task.getAll().convention(postil.getAll());
    task.getBaseline().convention(postil.getBaseline());
    task.getWriteBaseline().convention(postil.getWriteBaseline());
    task.getSarif().convention(postil.getSarif());
    task.getGitlab().convention(postil.getGitlab());
    task.getMarkdown().convention(postil.getMarkdown());
    task.getHtml().convention(postil.getHtml());
    task.getFormat().convention(postil.getFormat());
    task.getConfig().convention(postil.getConfig());
  }

  private void configureClasses(PostilCheck task) {
    task.getClasses().from(main.getOutput());
    task.getClassPath().from(classPath(main));
    task.getTestClasses().from(ifTestsAreIncluded(test.getOutput()));
    task.getTestClassPath().from(ifTestsAreIncluded(classPath(test)));
    task.getRunsJUnit4().convention(false);
    JavaPluginExtension java = project.getExtensions().getByType(JavaPluginExtension.class);
    JavaToolchainService toolchains = project.getExtensions().getByType(JavaToolchainService.class);
    task.getJavaLauncher().convention(toolchains.launcherFor(java.getToolchain()));
  }

  private Callable<Object> ifTestsAreIncluded(FileCollection files) {
    return () -> postil.getIncludeTests().get() ? files : List.of();
  }

  /**
   * What is {@code compileOnly} comes last, so that it hides nothing that the project ships. Other
   * projects are taken as jars on both paths, so that each is there once.
   */
  private FileCollection classPath(SourceSet set) {
    Configuration compile =
        project.getConfigurations().getByName(set.getCompileClasspathConfigurationName());
    LibraryElements jar = project.getObjects().named(LibraryElements.class, LibraryElements.JAR);
    FileCollection compileJars =
        compile
            .getIncoming()
            .artifactView(
                view ->
                    view.getAttributes().attribute(LibraryElements.LIBRARY_ELEMENTS_ATTRIBUTE, jar))
            .getFiles();
    // A build script may still add to the source set's paths.
    Callable<List<FileCollection>> paths =
        () ->
            List.of(
                set.getRuntimeClasspath(), compileJars, set.getCompileClasspath().minus(compile));
    return project.files(paths);
  }
}

package dev.postil.maven;

import static java.util.stream.Collectors.toSet;

import dev.postil.report.plugin.BuildModule.Sibling;
import dev.postil.report.plugin.Member;
import dev.postil.report.plugin.Reactor;
import dev.postil.report.source.SourceRoots;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** The modules of a build, also those that {@code -pl} leaves out. */
final class Modules {
  private static final String PLUGIN = "dev.postil:postil-maven-plugin";

  private final MavenSession session;
  private final Map<String, MavenProject> byName = new HashMap<>();
  private final List<MavenProject> all;

  Modules(MavenSession session) {
    this.session = session;
    all = Objects.requireNonNullElse(session.getAllProjects(), List.of());
    all.forEach(each -> byName.put(each.getGroupId() + ":" + each.getArtifactId(), each));
  }

  /** The {@link Reactor} that all modules share when they run the goal in this phase. */
  @SuppressWarnings("unchecked") // It may be of another class loader's copy of the plugin.
  BiFunction<byte[], List<Consumer<String>>, Optional<String>> reactor(
      MavenProject current, MojoExecution execution) {
    Map<String, Object> data = session.getRequest().getData();
    synchronized (data) {
      return (BiFunction<byte[], List<Consumer<String>>, Optional<String>>)
          data.computeIfAbsent(
              PLUGIN + ":" + execution.getLifecyclePhase(),
              absent -> new Reactor(plan(current, execution)));
    }
  }

  private List<Reactor.Planned> plan(MavenProject current, MojoExecution execution) {
    Map<MavenProject, Set<MavenProject>> used = new HashMap<>();
    all.forEach(each -> used.put(each, addUsedBy(each, new HashSet<>())));
    // Maven was started in a folder below these. Their other modules are not known, and may use a
    // library of this build.
    List<MavenProject> above = parentsAbove(current);
    List<Reactor.Planned> plan = new ArrayList<>();
    for (MavenProject module : all) {
      if (runsGoal(module, execution)) {
        Set<File> users =
            Stream.concat(
                    all.stream().filter(user -> used.getOrDefault(user, Set.of()).contains(module)),
                    above.stream().filter(parent -> !isPackaged(module)))
                .map(MavenProject::getBasedir)
                .collect(toSet());
        plan.add(
            new Reactor.Planned(
                memberOf(module, Map.of()), users, session.getProjects().contains(module)));
      }
    }
    above.forEach(
        parent -> plan.add(new Reactor.Planned(memberOf(parent, Map.of()), Set.of(), false)));
    return plan;
  }

  private static boolean isPackaged(MavenProject module) {
    return module.getPackaging().equals("war")
        || module.getPlugin("org.springframework.boot:spring-boot-maven-plugin") != null;
  }

  /** The parents whose folders hold the one that Maven was started in, nearest first. */
  List<MavenProject> parentsAbove(MavenProject module) {
    File start = new File(session.getExecutionRootDirectory());
    return Stream.iterate(
            module.getParent(),
            parent -> parent != null && parent.getBasedir() != null,
            MavenProject::getParent)
        .filter(
            parent ->
                !all.contains(parent) && start.toPath().startsWith(parent.getBasedir().toPath()))
        .toList();
  }

  private Set<MavenProject> addUsedBy(MavenProject user, Set<MavenProject> found) {
    for (Dependency dependency : user.getDependencies()) {
      MavenProject module = byName.get(dependency.getGroupId() + ":" + dependency.getArtifactId());
      if (module != null
          && !Artifact.SCOPE_TEST.equals(dependency.getScope())
          && found.add(module)) {
        addUsedBy(module, found);
      }
    }
    return found;
  }

  /** A goal that was typed runs in every module. */
  private static boolean runsGoal(MavenProject module, MojoExecution execution) {
    Plugin plugin = module.getPlugin(PLUGIN);
    return execution.getSource() == MojoExecution.Source.CLI
        || (plugin != null
            && plugin.getExecutions().stream()
                .filter(each -> each.getGoals().contains("check"))
                .map(PluginExecution::getPhase)
                .anyMatch(
                    phase ->
                        Objects.requireNonNullElse(phase, "verify")
                            .equals(execution.getLifecyclePhase())));
  }

  /** The modules that a project depends on. Maven may have taken them from a repository. */
  List<Sibling> siblingsOf(MavenProject project) {
    List<Sibling> siblings = new ArrayList<>();
    for (Artifact artifact : project.getArtifacts()) {
      MavenProject module = byName.get(artifact.getGroupId() + ":" + artifact.getArtifactId());
      if (module != null
          && artifact.getFile() != null
          && module.getVersion().equals(artifact.getBaseVersion())
          && !"tests".equals(artifact.getClassifier())) {
        siblings.add(new Sibling(memberOf(module, Map.of()), List.of(artifact.getFile()), false));
      }
    }
    return siblings;
  }

  /** The Kotlin and Groovy plugins compile folders that they do not tell Maven of. */
  static Member memberOf(MavenProject module, Map<String, String> options) {
    File folder = module.getBasedir();
    Stream<File> declared =
        Stream.of(module.getCompileSourceRoots(), module.getTestCompileSourceRoots())
            .flatMap(roots -> List.copyOf(roots).stream())
            .map(File::new);
    Stream<File> usual = SourceRoots.ofModule(folder.toPath()).stream().map(root -> root.toFile());
    return new Member(folder, Stream.concat(declared, usual).distinct().toList(), options);
  }
}

package dev.postil.gradle;

import dev.postil.report.plugin.BuildModule.Sibling;
import dev.postil.report.plugin.Member;
import dev.postil.report.plugin.TaskRequest;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.plugins.ExtraPropertiesExtension;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;

/** The projects of a build, as one of them sees them once all are configured. */
final class Projects {
  /** Projects may have the plugin from different class loaders, so this gives a member's bytes. */
  private static final String MEMBER = "dev.postil.member";

  private final Project self;
  private final Map<String, Project> byName = new HashMap<>();
  private final Map<Project, Member> checked = new LinkedHashMap<>();
  private final Map<Project, Set<Project>> used = new HashMap<>();

  Projects(Project self) {
    this.self = self;
    for (Project each : self.getRootProject().getAllprojects()) {
      byName.put(each.getGroup() + ":" + each.getName(), each);
      ExtraPropertiesExtension extra = each.getExtensions().getExtraProperties();
      if (extra.has(MEMBER) && extra.get(MEMBER) instanceof Supplier<?> member) {
        checked.put(each, TaskRequest.fromBytes((byte[]) member.get(), Member.class));
      }
    }
  }

  /** Tells the other projects that this one has the check. */
  static void announce(Project project, Supplier<Map<String, String>> options) {
    Supplier<byte[]> member = () -> TaskRequest.toBytes(memberOf(project, options.get()));
    project.getExtensions().getExtraProperties().set(MEMBER, member);
  }

  private static Member memberOf(Project project, Map<String, String> options) {
    List<File> sources =
        sourceSets(project).flatMap(set -> set.getAllSource().getSrcDirs().stream()).toList();
    return new Member(project.getProjectDir(), sources, options);
  }

  private static Stream<SourceSet> sourceSets(Project project) {
    return Stream.ofNullable(project.getExtensions().findByType(SourceSetContainer.class))
        .flatMap(sets -> List.copyOf(sets).stream());
  }

  static Optional<SourceSet> mainOf(Project project) {
    return sourceSets(project).filter(SourceSet::isMain).findFirst();
  }

  /** The folders of a project's main code that exist. */
  static List<File> mainSources(Project project) {
    List<File> folders = new ArrayList<>();
    mainOf(project)
        .ifPresent(
            main -> {
              folders.addAll(main.getAllSource().getSrcDirs());
              folders.removeAll(main.getResources().getSrcDirs());
            });
    return folders.stream().filter(File::isDirectory).toList();
  }

  /** Those on a project's main class paths, at any distance. */
  Set<Project> usedBy(Project user) {
    Set<Project> found = used.get(user);
    if (found == null) {
      Set<Project> all = new LinkedHashSet<>();
      used.put(user, all);
      mainOf(user).stream()
          .flatMap(
              main ->
                  Stream.of(
                      main.getRuntimeClasspathConfigurationName(),
                      main.getCompileClasspathConfigurationName()))
          .flatMap(
              name ->
                  user
                      .getConfigurations()
                      .getByName(name)
                      .getAllDependencies()
                      .withType(ProjectDependency.class)
                      .stream())
          .flatMap(
              dependency ->
                  Stream.ofNullable(byName.get(dependency.getGroup() + ":" + dependency.getName())))
          .filter(other -> !other.equals(user))
          .toList()
          .forEach(
              other -> {
                all.add(other);
                all.addAll(List.copyOf(usedBy(other)));
              });
      all.remove(user);
      found = all;
    }
    return found;
  }

  boolean isChecked(Project project) {
    Member member = checked.get(project);
    return member != null && !member.isSkipped();
  }

  /** Those that check a project as a part of theirs. */
  List<Project> usersOf(Project project) {
    return checked.keySet().stream()
        .filter(user -> isChecked(user) && usedBy(user).contains(project))
        .filter(user -> user.getPluginManager().hasPlugin("war") || !mainSources(user).isEmpty())
        .toList();
  }

  /** One project's build folder may hold another's, so the innermost comes first. */
  List<Sibling> siblings() {
    return usedBy(self).stream()
        .sorted(
            Comparator.comparingInt((Project each) -> -buildFolder(each).toPath().getNameCount()))
        .map(
            each ->
                new Sibling(
                    memberOf(each, Map.of()),
                    List.of(buildFolder(each)),
                    checked.containsKey(each)))
        .toList();
  }

  static File buildFolder(Project project) {
    return project.getLayout().getBuildDirectory().get().getAsFile();
  }

  /** This project, and those that name one of its baselines or reports too. */
  Map<Project, Member> sharers() {
    Set<String> own = new LinkedHashSet<>(filesOf(self));
    Map<Project, Member> sharers = new LinkedHashMap<>(checked);
    sharers
        .keySet()
        .removeIf(each -> !each.equals(self) && filesOf(each).stream().noneMatch(own::contains));
    return sharers;
  }

  private List<String> filesOf(Project project) {
    return Stream.ofNullable(checked.get(project))
        .flatMap(member -> member.options().entrySet().stream())
        .filter(
            option -> !option.getKey().equals("config") && new File(option.getValue()).isAbsolute())
        .map(option -> new File(option.getValue()).toPath().normalize().toString())
        .toList();
  }

  /** Those whose analyses this project's check needs, in the build's order. */
  List<Project> sourcesOfFindings() {
    Set<Project> needed = new LinkedHashSet<>();
    for (Project sharer : sharers().keySet()) {
      needed.add(sharer);
      needed.addAll(usersOf(sharer));
      // The first user of a project without the plugin reports for it.
      usedBy(sharer).stream()
          .filter(each -> !checked.containsKey(each))
          .forEach(each -> needed.addAll(usersOf(each)));
    }
    return checked.keySet().stream()
        .filter(each -> needed.contains(each) && isChecked(each))
        .toList();
  }
}

package dev.postil.report.plugin;

import dev.postil.report.check.CheckOptions;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.source.WorkingTree;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of a build, and the names that reports give them. */
final class BuildFiles {
  private BuildFiles() {}

  static CheckOptions optionsOf(Member member, File buildRoot, OptionNameStyle syntax) {
    List<Path> inputs =
        Stream.concat(
                member.sourceRoots().stream(),
                Stream.of(new File(member.folder(), "src"), new File(member.folder(), "pom.xml")))
            .map(File::toPath)
            .toList();
    return CheckOptions.parse(syntax, member.options(), buildRoot.toPath(), inputs);
  }

  static WorkingTree treeOf(BuildModule module) {
    Stream<Member> others = module.siblings().stream().map(BuildModule.Sibling::member);
    return treeOf(
        module.buildRoot(),
        Stream.concat(Stream.of(module.member()), others).toList(),
        module.buildFile());
  }

  /** Without Git, the top folder of the build is taken for the root. */
  static WorkingTree treeOf(File buildRoot, List<Member> members, @Nullable File buildFile) {
    Path top = buildRoot.toPath().toAbsolutePath().normalize();
    return new WorkingTree(
        WorkingTree.rootAbove(top).orElse(top),
        () ->
            members.stream()
                .flatMap(member -> member.sourceRoots().stream())
                .distinct()
                .filter(File::isDirectory)
                .map(File::toPath)
                .toList(),
        buildFile == null ? null : buildFile.toPath());
  }

  /** All that are on a module's paths. */
  static List<Path> of(BuildModule module) {
    Stream<File> entries =
        Stream.concat(
                Stream.of(module.main()), module.tests().stream().map(BuildModule.Tests::classes))
            .flatMap(
                classes -> Stream.concat(classes.folders().stream(), classes.classPath().stream()));
    return Stream.concat(entries, Stream.ofNullable(module.webapp()))
        .distinct()
        .map(File::toPath)
        .toList();
  }
}

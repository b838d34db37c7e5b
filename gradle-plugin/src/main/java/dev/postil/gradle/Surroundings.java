package dev.postil.gradle;

import dev.postil.report.plugin.BuildModule.Sibling;
import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a project stands in its build.
 *
 * @param webapp null if it makes no war
 * @param siblings the projects that it uses
 * @param isUsed whether other projects check this one as a part of theirs
 */
record Surroundings(
    File folder,
    List<File> mainSources,
    @Nullable File webapp,
    List<Sibling> siblings,
    boolean isUsed,
    File userHome)
    implements Serializable {

  /** What of this can change a result. */
  List<String> describe(File buildRoot) {
    List<String> facts = new ArrayList<>(List.of("used: " + isUsed, "war: " + (webapp != null)));
    siblings.stream()
        .map(each -> each.member().id(buildRoot) + " " + each.reportsItself())
        .forEach(facts::add);
    return facts;
  }
}

package dev.postil.compiler.javac;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.postil.compiler.diagnostic.Problem;
import dev.postil.compiler.diagnostic.Reporter;
import java.util.List;
import javax.lang.model.element.ModuleElement;
import org.jspecify.annotations.Nullable;

/**
 * The gate to javac's internals. This class names none of them, so it can find that they are closed
 * and say so, where the others in this package would fail to link.
 */
public final class Internals {
  private static final String PREFIX = "com.sun.tools.javac.";
  private static final List<String> FOR_TREES = List.of("api", "tree", "util");
  private static final List<String> FOR_ATTRIBUTES = List.of("api", "code", "tree", "util");

  private final JavacTask task;
  private final Reporter reporter;
  private boolean reported;

  public Internals(JavacTask task, Reporter reporter) {
    this.task = task;
    this.reporter = reporter;
  }

  /** Whether trees can be changed. If not, the first place to ask gets an error. */
  public boolean openTrees(TreePath place, String feature) {
    return open(FOR_TREES, place, feature);
  }

  /** As {@link #openTrees}, for both trees and attributes. */
  public boolean openAttributes(TreePath place, String feature) {
    return open(FOR_ATTRIBUTES, place, feature);
  }

  public TreeEditor trees() {
    return new TreeEditor(task);
  }

  public AttributeEditor attributes() {
    return new AttributeEditor(task);
  }

  /** The source level as it was given, such as {@code 1.7} or {@code 17}; null by default. */
  public @Nullable String sourceLevel() {
    return new Settings(task).sourceLevel();
  }

  /** Whether a top-level class is known to be on the class path or the source path. */
  public boolean isOnPath(String className) {
    return areExported(FOR_TREES) && new Settings(task).isOnPath(className);
  }

  /** The module of a unit that is about to be entered, if javac is known to have chosen one. */
  public @Nullable ModuleElement moduleOf(CompilationUnitTree unit) {
    return areExported(FOR_TREES) ? new Settings(task).moduleOf(unit) : null;
  }

  /** The module that the module source path or a patch puts {@code unit} in, if any does. */
  public @Nullable String moduleNameOf(CompilationUnitTree unit) {
    return new Settings(task).moduleNameOf(unit);
  }

  private boolean open(List<String> packages, TreePath place, String feature) {
    boolean exported = areExported(packages);
    if (!exported && !reported) {
      reported = true;
      reporter.error(place, Problem.NO_ACCESS, feature, jvmOptions());
    }
    return exported;
  }

  private static boolean areExported(List<String> packages) {
    Module javac = JavacTask.class.getModule();
    Module postil = Internals.class.getModule();
    return packages.stream().allMatch(name -> javac.isExported(PREFIX + name, postil));
  }

  private static String jvmOptions() {
    return FOR_ATTRIBUTES.stream()
        .map(name -> "--add-exports=jdk.compiler/" + PREFIX + name + "=ALL-UNNAMED")
        .collect(joining(" "));
  }
}

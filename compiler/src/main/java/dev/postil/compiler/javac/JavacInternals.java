package dev.postil.compiler.javac;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.diagnostic.ErrorReporter;
import java.util.List;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Checks that javac's internal packages are accessible before the other classes here use them. It
 * refers to none itself, so it can report an error where they would fail to link.
 */
public final class JavacInternals {
  private static final String PREFIX = "com.sun.tools.javac.";
  private static final List<String> FOR_TREES = List.of("api", "tree", "util");
  private static final List<String> FOR_ANNOTATIONS = List.of("api", "code", "tree", "util");

  private final JavacTask task;
  private final ErrorReporter reporter;
  private boolean reported;

  public JavacInternals(JavacTask task, ErrorReporter reporter) {
    this.task = task;
    this.reporter = reporter;
  }

  /** Whether syntax trees can be changed. If not, the first caller's place gets an error. */
  public boolean canEditTrees(TreePath place, String feature) {
    return requireExported(FOR_TREES, place, feature);
  }

  /** As {@link #canEditTrees}, for both syntax trees and resolved annotations. */
  public boolean canEditAnnotations(TreePath place, String feature) {
    return requireExported(FOR_ANNOTATIONS, place, feature);
  }

  /** Whether {@link SymbolFlags} can be used. If not, {@code place} gets this warning. */
  public boolean canEditSymbols(TreePath place, CompilerMessage warning) {
    boolean exported = areExported(FOR_ANNOTATIONS);
    if (!exported) {
      reporter.warning(place, warning.format(jvmOptions(List.of("code"))));
    }
    return exported;
  }

  /** Tells build tools that {@code user} depends on {@code used}, if javac is open enough. */
  public void addDependency(TypeElement user, TypeElement used) {
    if (areExported(FOR_ANNOTATIONS) && areExported(List.of("comp"))) {
      ConstantPoolEditor.addClass(task, user, used);
    }
  }

  public SyntaxTreeEditor treeEditor() {
    return new SyntaxTreeEditor(task);
  }

  public ResolvedAnnotationEditor annotationEditor() {
    return new ResolvedAnnotationEditor(task);
  }

  /** The source level as it was given, such as {@code 1.7} or {@code 17}; null by default. */
  public @Nullable String sourceLevel() {
    return new JavacSettings(task).sourceLevel();
  }

  /** Whether a top-level class is known to be on the class path or the source path. */
  public boolean isOnPath(String className) {
    return areExported(FOR_TREES) && new JavacSettings(task).isOnPath(className);
  }

  /** Whether an earlier compilation is known to have written this class where this one writes. */
  public boolean isInClassOutput(String binaryName) {
    return areExported(FOR_TREES) && new JavacSettings(task).isInClassOutput(binaryName);
  }

  /** The module of a unit that is about to be entered, if javac is known to have chosen one. */
  public @Nullable ModuleElement moduleOf(CompilationUnitTree unit) {
    return areExported(FOR_TREES) ? new JavacSettings(task).moduleOf(unit) : null;
  }

  /** The module that the module source path or a patch puts {@code unit} in, if any does. */
  public @Nullable String moduleNameOf(CompilationUnitTree unit) {
    return new JavacSettings(task).moduleNameOf(unit);
  }

  private boolean requireExported(List<String> packages, TreePath place, String feature) {
    boolean exported = areExported(packages);
    if (!exported && !reported) {
      reported = true;
      reporter.error(
          place, CompilerMessage.NO_ACCESS_TO_JAVAC, feature, jvmOptions(FOR_ANNOTATIONS));
    }
    return exported;
  }

  private static boolean areExported(List<String> packages) {
    Module javac = JavacTask.class.getModule();
    Module postil = JavacInternals.class.getModule();
    return packages.stream().allMatch(name -> javac.isExported(PREFIX + name, postil));
  }

  private static String jvmOptions(List<String> packages) {
    return packages.stream()
        .map(name -> "--add-exports=jdk.compiler/" + PREFIX + name + "=ALL-UNNAMED")
        .collect(joining(" "));
  }
}

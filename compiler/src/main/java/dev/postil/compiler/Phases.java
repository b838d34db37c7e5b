package dev.postil.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.postil.compiler.diagnostic.Reporter;
import dev.postil.compiler.javac.Internals;
import dev.postil.compiler.literal.LocalRequests;
import dev.postil.compiler.names.Imports;
import dev.postil.compiler.names.Syntax;
import dev.postil.compiler.repeat.Containers;
import dev.postil.compiler.repeat.HiddenClasses;
import dev.postil.compiler.repeat.KotlinMarker;
import dev.postil.compiler.typeref.TextLowering;
import dev.postil.compiler.typeref.TypeRefChecker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs each step of the plugin at its moment in a compilation. */
final class Phases implements TaskListener {
  private final Trees trees;
  private final Imports imports;
  private final Containers containers;
  private final HiddenClasses hidden;
  private final KotlinMarker kotlinMarker;
  private final TextLowering lowering;
  private final TypeRefChecker checker;
  private final LocalRequests localRequests;
  private final List<CompilationUnitTree> parsed = new ArrayList<>();

  Phases(JavacTask task) {
    trees = Trees.instance(task);
    Reporter reporter = new Reporter(trees);
    Internals internals = new Internals(task, reporter);
    imports = new Imports(internals::isOnPath);
    kotlinMarker = new KotlinMarker(trees, internals);
    hidden = new HiddenClasses(task, reporter);
    containers = new Containers(imports, internals, hidden, kotlinMarker, reporter);
    lowering = new TextLowering(task, imports, internals);
    checker = new TypeRefChecker(task, lowering, reporter);
    localRequests = new LocalRequests(trees, reporter);
  }

  @Override
  public void started(TaskEvent event) {
    switch (event.getKind()) {
      case ENTER -> rewriteParsedUnits(event.getCompilationUnit());
      case ANNOTATION_PROCESSING_ROUND -> {
        hidden.checkDeclarations();
        lowering.finishDeclarations();
      }
      default -> {}
    }
  }

  @Override
  public void finished(TaskEvent event) {
    switch (event.getKind()) {
      case PARSE -> {
        parsed.add(event.getCompilationUnit());
        imports.learn(event.getCompilationUnit());
      }
      case ANALYZE -> {
        for (TreePath declaration : analyzed(event)) {
          hidden.check(declaration);
          localRequests.check(declaration);
          checker.check(declaration);
          lowering.finish(declaration);
        }
      }
      default -> {}
    }
  }

  /** Runs once all units are parsed, since a class in one may shadow an import of another. */
  private void rewriteParsedUnits(CompilationUnitTree entering) {
    List<CompilationUnitTree> units = new ArrayList<>(parsed);
    if (entering.getModule() != null) {
      // javac may be reading this one to find which module the others are in.
      units.removeIf(unit -> !unit.equals(entering));
    }
    parsed.removeAll(new HashSet<>(units));
    units.forEach(kotlinMarker::learn);
    for (CompilationUnitTree unit : units) {
      for (TreePath path : Syntax.annotationsIn(new TreePath(unit))) {
        containers.addIfAsked(path);
        lowering.start(path);
        checker.rememberIfOnRecord(path);
      }
    }
  }

  /** The top-level class that {@code event} is about, or else the unit's package or module. */
  private List<TreePath> analyzed(TaskEvent event) {
    CompilationUnitTree unit = event.getCompilationUnit();
    TreePath root = new TreePath(unit);
    for (Tree declaration : unit.getTypeDecls()) {
      TreePath path = new TreePath(root, declaration);
      if (declaration instanceof ClassTree type
          && type.getSimpleName().equals(event.getTypeElement().getSimpleName())
          && event.getTypeElement().equals(trees.getElement(path))) {
        return List.of(path);
      }
    }
    return Stream.of(unit.getPackage(), unit.getModule())
        .filter(Objects::nonNull)
        .map(declaration -> new TreePath(root, declaration))
        .toList();
  }
}

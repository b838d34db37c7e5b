package dev.postil.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.postil.compiler.diagnostic.ErrorReporter;
import dev.postil.compiler.javac.JavacInternals;
import dev.postil.compiler.literal.LocalInstantiableChecker;
import dev.postil.compiler.lookup.AnnotationNameResolver;
import dev.postil.compiler.lookup.SyntaxTrees;
import dev.postil.compiler.repeatable.ContainerAccessFlags;
import dev.postil.compiler.repeatable.ContainerGenerator;
import dev.postil.compiler.repeatable.ContainerShadowingChecker;
import dev.postil.compiler.repeatable.KotlinStdlibDetector;
import dev.postil.compiler.typeref.TypeRefChecker;
import dev.postil.compiler.typeref.TypeRefLowering;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Calls each part of the plugin at the stage of a compilation where it has to run. */
final class PluginTaskListener implements TaskListener {
  private final Trees trees;
  private final AnnotationNameResolver annotationNames;
  private final ContainerGenerator containers;
  private final ContainerShadowingChecker shadowing;
  private final ContainerAccessFlags containerAccess;
  private final KotlinStdlibDetector kotlinStdlib;
  private final TypeRefLowering lowering;
  private final TypeRefChecker checker;
  private final LocalInstantiableChecker localInstantiables;
  private final List<CompilationUnitTree> parsed = new ArrayList<>();

  PluginTaskListener(JavacTask task) {
    trees = Trees.instance(task);
    ErrorReporter reporter = new ErrorReporter(trees);
    JavacInternals internals = new JavacInternals(task, reporter);
    annotationNames = new AnnotationNameResolver(internals::isOnPath);
    kotlinStdlib = new KotlinStdlibDetector(trees, internals);
    shadowing = new ContainerShadowingChecker(task, internals, reporter);
    containerAccess = new ContainerAccessFlags(trees, internals);
    containers =
        new ContainerGenerator(
            annotationNames, internals, shadowing, containerAccess, kotlinStdlib, reporter);
    lowering = new TypeRefLowering(task, annotationNames, internals);
    checker = new TypeRefChecker(task, lowering, internals, reporter);
    localInstantiables = new LocalInstantiableChecker(trees, reporter);
  }

  @Override
  public void started(TaskEvent event) {
    switch (event.getKind()) {
      case ENTER -> rewriteParsedUnits(event.getCompilationUnit());
      case ANNOTATION_PROCESSING_ROUND -> {
        shadowing.checkDeclarations();
        lowering.lowerDeclarations();
      }
      case GENERATE -> containerAccess.beforeWriting(event.getTypeElement());
      default -> {}
    }
  }

  @Override
  public void finished(TaskEvent event) {
    switch (event.getKind()) {
      case PARSE -> {
        parsed.add(event.getCompilationUnit());
        annotationNames.addTopLevelClasses(event.getCompilationUnit());
      }
      case ANALYZE -> {
        for (TreePath declaration : analyzed(event)) {
          shadowing.check(declaration);
          localInstantiables.check(declaration);
          checker.check(declaration);
          lowering.lower(declaration);
        }
      }
      case GENERATE -> containerAccess.afterWriting(event.getTypeElement());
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
    units.forEach(kotlinStdlib::addModuleOf);
    for (CompilationUnitTree unit : units) {
      for (TreePath path : SyntaxTrees.annotationsIn(new TreePath(unit))) {
        containers.addContainerIfRequested(path);
        lowering.addClassLiterals(path);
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

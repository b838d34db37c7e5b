package dev.postil.compiler.literal;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.postil.Instantiable;
import dev.postil.compiler.diagnostic.Problem;
import dev.postil.compiler.diagnostic.Reporter;
import dev.postil.compiler.names.Mirrors;
import dev.postil.compiler.names.Syntax;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;

/** The plugin's part in requests: it refuses those that the processor is never shown. */
public final class LocalRequests {
  private final Trees trees;
  private final Reporter reporter;

  public LocalRequests(Trees trees, Reporter reporter) {
    this.trees = trees;
    this.reporter = reporter;
  }

  /** Checks an analyzed top-level declaration. */
  public void check(TreePath declaration) {
    for (TreePath annotation : Syntax.annotationsIn(declaration)) {
      if (isInLocalClass(annotation.getParentPath().getParentPath()) && isRequest(annotation)) {
        reporter.error(annotation, Problem.LOCAL_REQUEST);
      }
    }
  }

  private boolean isRequest(TreePath annotation) {
    Tree name = ((AnnotationTree) annotation.getLeaf()).getAnnotationType();
    TypeMirror type = trees.getTypeMirror(new TreePath(annotation, name));
    return Stream.of(Instantiable.class, Instantiable.For.class, Instantiable.For.Container.class)
        .anyMatch(request -> Mirrors.is(type, request));
  }

  private static boolean isInLocalClass(TreePath annotated) {
    TreePath path = annotated;
    while (path.getLeaf() instanceof ClassTree) {
      path = path.getParentPath();
    }
    return annotated.getLeaf() instanceof ClassTree
        && !(path.getLeaf() instanceof CompilationUnitTree);
  }
}

package dev.postil.compiler.literal;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.postil.Instantiable;
import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.diagnostic.ErrorReporter;
import dev.postil.compiler.lookup.SyntaxTrees;
import java.util.stream.Stream;

/** Reports {@code Instantiable} in local and anonymous classes, which processors never see. */
public record LocalInstantiableChecker(Trees trees, ErrorReporter reporter) {
  /** Checks an analyzed top-level declaration. */
  public void check(TreePath declaration) {
    for (TreePath annotation : SyntaxTrees.annotationsIn(declaration)) {
      if (isInLocalClass(annotation.getParentPath().getParentPath()) && isRequest(annotation)) {
        reporter.error(annotation, CompilerMessage.LOCAL_REQUEST);
      }
    }
  }

  private boolean isRequest(TreePath annotation) {
    return Stream.of(Instantiable.class, Instantiable.For.class, Instantiable.For.Container.class)
        .anyMatch(request -> SyntaxTrees.isAnnotationOf(request, annotation, trees));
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

package dev.postil.compiler.diagnostic;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Reports errors at trees, once each although javac copies some trees, as of record components. */
public final class Reporter {
  private record Report(JavaFileObject file, long position, String message) {}

  private final Trees trees;
  private final Set<Report> reported = new HashSet<>();

  public Reporter(Trees trees) {
    this.trees = trees;
  }

  public void error(TreePath place, Problem problem, Object... arguments) {
    print(place, problem.message(arguments));
  }

  public void error(TreePath place, Problem.Refusal refusal) {
    print(place, String.valueOf(refusal.getMessage()));
  }

  private void print(TreePath place, String message) {
    CompilationUnitTree unit = place.getCompilationUnit();
    long position = trees.getSourcePositions().getStartPosition(unit, place.getLeaf());
    if (reported.add(new Report(unit.getSourceFile(), position, message))) {
      trees.printMessage(Diagnostic.Kind.ERROR, message, place.getLeaf(), unit);
    }
  }
}

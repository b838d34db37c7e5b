package dev.postil.compiler.diagnostic;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Reports each error once, although javac copies some trees, such as record components. */
public final class ErrorReporter {
  private record Report(JavaFileObject file, long position, String message) {}

  private final Trees trees;
  private final Set<Report> reported = new HashSet<>();

  public ErrorReporter(Trees trees) {
    this.trees = trees;
  }

  public void error(TreePath place, CompilerMessage message, Object... arguments) {
    error(place, message.format(arguments));
  }

  public void error(TreePath place, String message) {
    print(Diagnostic.Kind.ERROR, place, message);
  }

  public void warning(TreePath place, String message) {
    print(Diagnostic.Kind.WARNING, place, message);
  }

  private void print(Diagnostic.Kind kind, TreePath place, String message) {
    CompilationUnitTree unit = place.getCompilationUnit();
    long position = trees.getSourcePositions().getStartPosition(unit, place.getLeaf());
    if (reported.add(new Report(unit.getSourceFile(), position, message))) {
      trees.printMessage(kind, message, place.getLeaf(), unit);
    }
  }
}

package dev.postil.compiler.names;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Works out which annotation a name means before javac has resolved anything (JLS 6.4.1, 7.5). */
public final class Imports {
  private final Predicate<String> isOnPath;
  private final Set<String> parsedClasses = new HashSet<>();

  /** Takes the test for whether a top-level class is on the class path or the source path. */
  public Imports(Predicate<String> isOnPath) {
    this.isOnPath = isOnPath;
  }

  /** Notes what {@code unit} declares for other units to see. */
  public void learn(CompilationUnitTree unit) {
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        parsedClasses.add(qualify(unit, type.getSimpleName().toString()));
      }
    }
  }

  /** Whether the annotation at {@code path} is of {@code type}, which is Postil's or the JDK's. */
  public boolean means(TreePath path, Class<? extends Annotation> type) {
    Tree written = ((AnnotationTree) path.getLeaf()).getAnnotationType();
    String simpleName = type.getSimpleName();
    if (!Syntax.lastName(written).equals(simpleName)) {
      return false;
    }
    if (!(written instanceof IdentifierTree)) {
      return Syntax.dotted(written).equals(type.getName());
    }
    if (Scopes.declarationOf(simpleName, path) != null) {
      return false;
    }
    CompilationUnitTree unit = path.getCompilationUnit();
    // The JDK's packages have too many ways into scope to list, some of them unwritten.
    boolean onDemand = type.getPackageName().startsWith("java.");
    for (ImportTree declaration : unit.getImports()) {
      String imported = Syntax.dotted(declaration.getQualifiedIdentifier());
      if (imported.endsWith("." + simpleName)) {
        return imported.equals(type.getName());
      }
      // Postil's module has the name of its package, so the second is an import of the module.
      onDemand |=
          imported.equals(type.getPackageName() + ".*") || imported.equals(type.getPackageName());
    }
    String neighbour = qualify(unit, simpleName);
    return neighbour.equals(type.getName())
        || (onDemand && !parsedClasses.contains(neighbour) && !isOnPath.test(neighbour));
  }

  private static String qualify(CompilationUnitTree unit, String simpleName) {
    String packageName = Syntax.dotted(unit.getPackageName());
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}

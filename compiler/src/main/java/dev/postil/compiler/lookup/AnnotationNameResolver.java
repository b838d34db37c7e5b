package dev.postil.compiler.lookup;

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
public final class AnnotationNameResolver {
  private final Predicate<String> isOnPath;
  private final Set<String> parsedClasses = new HashSet<>();

  /** Takes the test for whether a top-level class is on the class path or the source path. */
  public AnnotationNameResolver(Predicate<String> isOnPath) {
    this.isOnPath = isOnPath;
  }

  /** Notes what {@code unit} declares for other units to see. */
  public void addTopLevelClasses(CompilationUnitTree unit) {
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        parsedClasses.add(qualify(unit, type.getSimpleName().toString()));
      }
    }
  }

  /** Whether the annotation at {@code path} is of {@code type}, which is Postil's or the JDK's. */
  public boolean resolvesTo(TreePath path, Class<? extends Annotation> type) {
    Tree written = ((AnnotationTree) path.getLeaf()).getAnnotationType();
    String simpleName = type.getSimpleName();
    if (!SyntaxTrees.simpleName(written).equals(simpleName)) {
      return false;
    }
    if (!(written instanceof IdentifierTree)) {
      return SyntaxTrees.qualifiedName(written).equals(type.getName());
    }
    if (DeclarationsInScope.declarationOf(simpleName, path) != null) {
      return false;
    }
    CompilationUnitTree unit = path.getCompilationUnit();
    // A JDK package counts as imported: module imports and compact files import it implicitly.
    boolean onDemand = type.getPackageName().startsWith("java.");
    for (ImportTree declaration : unit.getImports()) {
      String imported = SyntaxTrees.qualifiedName(declaration.getQualifiedIdentifier());
      if (imported.endsWith("." + simpleName)) {
        return imported.equals(type.getName());
      }
      // Postil's module has the name of its package, so the second is an import of the module.
      onDemand |=
          imported.equals(type.getPackageName() + ".*") || imported.equals(type.getPackageName());
    }
    String inSamePackage = qualify(unit, simpleName);
    return inSamePackage.equals(type.getName())
        || (onDemand && !parsedClasses.contains(inSamePackage) && !isOnPath.test(inSamePackage));
  }

  private static String qualify(CompilationUnitTree unit, String simpleName) {
    String packageName = SyntaxTrees.qualifiedName(unit.getPackageName());
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}

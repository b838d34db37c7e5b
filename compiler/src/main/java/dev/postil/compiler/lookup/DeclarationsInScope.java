package dev.postil.compiler.lookup;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the declaration of a type name in the same file (JLS 6.3). It sees no inherited type. */
public final class DeclarationsInScope {
  private DeclarationsInScope() {}

  /** The nearest class or type parameter called {@code name} that is in scope at {@code place}. */
  public static @Nullable Tree declarationOf(String name, TreePath place) {
    for (TreePath path = place; path.getParentPath() != null; path = path.getParentPath()) {
      for (Tree declared : visibleIn(path.getParentPath().getLeaf(), path.getLeaf())) {
        if ((declared instanceof ClassTree type && type.getSimpleName().contentEquals(name))
            || (declared instanceof TypeParameterTree variable
                && variable.getName().contentEquals(name))) {
          return declared;
        }
      }
    }
    return null;
  }

  private static List<? extends Tree> visibleIn(Tree parent, Tree child) {
    if (parent instanceof ClassTree type) {
      List<Tree> visible = new ArrayList<>();
      if (type.getMembers().contains(child)) {
        visible.addAll(type.getMembers());
      }
      visible.addAll(type.getTypeParameters());
      return visible;
    } else if (parent instanceof MethodTree method) {
      return method.getTypeParameters();
    } else if (parent instanceof BlockTree block) {
      return upTo(child, block.getStatements());
    } else if (parent instanceof CaseTree group && group.getStatements() != null) {
      return upTo(child, group.getStatements());
    }
    return parent instanceof CompilationUnitTree unit ? unit.getTypeDecls() : List.of();
  }

  private static List<? extends Tree> upTo(Tree last, List<? extends Tree> statements) {
    return List.copyOf(statements).subList(0, statements.indexOf(last) + 1);
  }
}

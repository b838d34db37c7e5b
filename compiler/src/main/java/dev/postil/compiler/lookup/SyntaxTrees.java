package dev.postil.compiler.lookup;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads annotations and names off trees, whether javac has resolved them or not. */
public final class SyntaxTrees {
  private SyntaxTrees() {}

  /** All annotations under {@code root}, nested ones included, in source order. */
  public static List<TreePath> annotationsIn(TreePath root) {
    List<TreePath> found = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
        found.add(getCurrentPath());
        return super.visitAnnotation(annotation, null);
      }
    }.scan(root, null);
    return found;
  }

  /** Whether the attributed annotation at {@code path} is of {@code type}. */
  public static boolean isAnnotationOf(Class<?> type, TreePath path, Trees trees) {
    Tree name = ((AnnotationTree) path.getLeaf()).getAnnotationType();
    return simpleName(name).equals(type.getSimpleName())
        && AnnotationMirrors.is(trees.getTypeMirror(new TreePath(path, name)), type);
  }

  /** The value that {@code annotation} gives to {@code member}, if it gives one. */
  public static @Nullable ExpressionTree argument(AnnotationTree annotation, String member) {
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree assignment) {
        if (qualifiedName(assignment.getVariable()).equals(member)) {
          return assignment.getExpression();
        }
      } else if (member.equals("value")) {
        return argument;
      }
    }
    return null;
  }

  /** The elements of the value of an array member, written with braces or without. */
  public static List<? extends ExpressionTree> elements(@Nullable ExpressionTree value) {
    if (value instanceof NewArrayTree array) {
      return array.getInitializers() == null ? List.of() : array.getInitializers();
    }
    return value == null ? List.of() : List.of(value);
  }

  /** The name that {@code tree} spells; empty if it is something else. */
  public static String qualifiedName(@Nullable Tree tree) {
    return tree instanceof MemberSelectTree select
        ? qualifiedName(select.getExpression()) + "." + select.getIdentifier()
        : simpleName(tree);
  }

  /** The last part of the name that {@code tree} spells; empty if it is something else. */
  public static String simpleName(@Nullable Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }
}

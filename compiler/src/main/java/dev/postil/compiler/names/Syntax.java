package dev.postil.compiler.names;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads annotations and names off trees, whether javac has resolved them or not. */
public final class Syntax {
  private Syntax() {}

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

  /** The value that {@code annotation} gives to {@code member}, if it gives one. */
  public static @Nullable ExpressionTree argument(AnnotationTree annotation, String member) {
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree assignment) {
        if (dotted(assignment.getVariable()).equals(member)) {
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
  public static String dotted(@Nullable Tree tree) {
    return tree instanceof MemberSelectTree select
        ? dotted(select.getExpression()) + "." + select.getIdentifier()
        : lastName(tree);
  }

  /** The last part of the name that {@code tree} spells; empty if it is something else. */
  public static String lastName(@Nullable Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }
}

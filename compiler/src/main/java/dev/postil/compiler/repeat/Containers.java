package dev.postil.compiler.repeat;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.postil.AutoRepeatable;
import dev.postil.compiler.diagnostic.Problem;
import dev.postil.compiler.diagnostic.Reporter;
import dev.postil.compiler.javac.Internals;
import dev.postil.compiler.javac.TreeEditor.Constant;
import dev.postil.compiler.javac.TreeEditor.Meta;
import dev.postil.compiler.names.Imports;
import dev.postil.compiler.names.Syntax;
import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds containers to parsed trees. That cannot wait for names to be resolved: javac refuses a
 * repeat as it resolves it, even before processors run.
 */
public final class Containers {
  static final String NAME = "Container";

  private final Imports imports;
  private final Internals internals;
  private final HiddenClasses hidden;
  private final Reporter reporter;
  private final KotlinMarker kotlinMarker;

  public Containers(
      Imports imports,
      Internals internals,
      HiddenClasses hidden,
      KotlinMarker kotlinMarker,
      Reporter reporter) {
    this.imports = imports;
    this.internals = internals;
    this.hidden = hidden;
    this.reporter = reporter;
    this.kotlinMarker = kotlinMarker;
  }

  /** If the annotation at {@code path} is {@code AutoRepeatable}, does what it asks. */
  public void addIfAsked(TreePath path) {
    if (!imports.means(path, AutoRepeatable.class)) {
      return;
    }
    TreePath modifiers = path.getParentPath();
    if (modifiers.getParentPath().getLeaf() instanceof ClassTree type
        && type.getKind() == Tree.Kind.ANNOTATION_TYPE
        && beside(path, Repeatable.class) == null
        && internals.openTrees(path, "@AutoRepeatable")
        && isReleaseNewEnough(path)
        && isNameFree(path, type)) {
      internals.trees().addContainer(type, NAME, metaAnnotations(path), path);
      hidden.add(modifiers.getParentPath());
    }
  }

  private boolean isReleaseNewEnough(TreePath request) {
    String level = internals.sourceLevel();
    // No javac that can run this class compiles anything older.
    boolean old = "7".equals(level) || "1.7".equals(level);
    if (old) {
      reporter.error(request, Problem.RELEASE_TOO_OLD, 7);
    }
    return !old;
  }

  private boolean isNameFree(TreePath request, ClassTree type) {
    for (Tree member : type.getMembers()) {
      if (isCalledContainer(member)) {
        reporter.error(
            new TreePath(request, member), Problem.CONTAINER_IS_DECLARED, type.getSimpleName());
        return false;
      }
    }
    for (Tree around : request) {
      if (isCalledContainer(around)) {
        reporter.error(request, Problem.CONTAINER_IS_AROUND, type.getSimpleName());
        return false;
      }
    }
    return true;
  }

  private static boolean isCalledContainer(Tree tree) {
    return tree instanceof ClassTree type && type.getSimpleName().contentEquals(NAME);
  }

  /** Named in full, since the annotation's own members may shadow imports. */
  private List<Meta> metaAnnotations(TreePath request) {
    List<Meta> metas = new ArrayList<>();
    addWithConstants(request, Retention.class, RetentionPolicy.values(), metas);
    addWithConstants(request, Target.class, ElementType.values(), metas);
    for (Class<? extends Annotation> marker : List.of(Documented.class, Inherited.class)) {
      if (beside(request, marker) != null) {
        metas.add(marker(marker.getName()));
      }
    }
    metas.add(marker(AutoRepeatable.ImplicitContainer.class.getCanonicalName()));
    if (kotlinMarker.isVisibleIn(request.getCompilationUnit())) {
      metas.add(marker(KotlinMarker.NAME));
    }
    return metas;
  }

  /** Leaves out what is no constant of the enum; javac reports that where it is written. */
  private void addWithConstants(
      TreePath request, Class<? extends Annotation> type, Enum<?>[] known, List<Meta> metas) {
    AnnotationTree original = beside(request, type);
    if (original == null) {
      return;
    }
    List<Constant> constants = new ArrayList<>();
    for (ExpressionTree written : Syntax.elements(Syntax.argument(original, "value"))) {
      Arrays.stream(known)
          .filter(constant -> constant.name().equals(Syntax.lastName(written)))
          .map(constant -> respell(written, constant, request))
          .forEach(constants::add);
    }
    if (type == Target.class || constants.size() == 1) {
      metas.add(new Meta(type.getName(), constants, true));
    }
  }

  /**
   * Keeps the user's spelling, since a variable called {@code java} would obscure the full name
   * (JLS 6.4.2), unless a member of the annotation hides that spelling from the container.
   */
  private static Constant respell(ExpressionTree written, Enum<?> constant, TreePath request) {
    String first = Syntax.dotted(written).split("\\.", -1)[0];
    ClassTree owner = (ClassTree) request.getParentPath().getParentPath().getLeaf();
    for (Tree member : owner.getMembers()) {
      if ((member instanceof ClassTree type && type.getSimpleName().contentEquals(first))
          || (member instanceof VariableTree field && field.getName().contentEquals(first))) {
        return new Constant(
            written, constant.getDeclaringClass().getName() + "." + constant.name());
      }
    }
    return new Constant(written, null);
  }

  private static Meta marker(String type) {
    return new Meta(type, List.of(), false);
  }

  private @Nullable AnnotationTree beside(TreePath request, Class<? extends Annotation> type) {
    TreePath modifiers = request.getParentPath();
    ClassTree owner = (ClassTree) modifiers.getParentPath().getLeaf();
    for (AnnotationTree annotation : owner.getModifiers().getAnnotations()) {
      if (imports.means(new TreePath(modifiers, annotation), type)) {
        return annotation;
      }
    }
    return null;
  }
}

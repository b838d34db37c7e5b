package dev.postil.compiler.repeatable;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.postil.AutoRepeatable;
import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.diagnostic.ErrorReporter;
import dev.postil.compiler.javac.JavacInternals;
import dev.postil.compiler.javac.SyntaxTreeEditor.EnumArgument;
import dev.postil.compiler.javac.SyntaxTreeEditor.MetaAnnotation;
import dev.postil.compiler.lookup.AnnotationNameResolver;
import dev.postil.compiler.lookup.SyntaxTrees;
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
public final class ContainerGenerator {
  static final String NAME = "Container";

  private final AnnotationNameResolver annotationNames;
  private final JavacInternals internals;
  private final ContainerShadowingChecker shadowing;
  private final ContainerAccessFlags access;
  private final ErrorReporter reporter;
  private final KotlinStdlibDetector kotlinStdlib;

  public ContainerGenerator(
      AnnotationNameResolver annotationNames,
      JavacInternals internals,
      ContainerShadowingChecker shadowing,
      ContainerAccessFlags access,
      KotlinStdlibDetector kotlinStdlib,
      ErrorReporter reporter) {
    this.annotationNames = annotationNames;
    this.internals = internals;
    this.shadowing = shadowing;
    this.access = access;
    this.reporter = reporter;
    this.kotlinStdlib = kotlinStdlib;
  }

  /** Adds a container if the annotation at {@code path} is {@code AutoRepeatable}. */
  public void addContainerIfRequested(TreePath path) {
    if (!annotationNames.resolvesTo(path, AutoRepeatable.class)) {
      return;
    }
    TreePath modifiers = path.getParentPath();
    if (modifiers.getParentPath().getLeaf() instanceof ClassTree type
        && type.getKind() == Tree.Kind.ANNOTATION_TYPE
        && siblingAnnotation(path, Repeatable.class) == null
        && internals.canEditTrees(path, "@AutoRepeatable")
        && isReleaseNewEnough(path)
        && isNameFree(path, type)) {
      internals.treeEditor().addContainer(type, NAME, metaAnnotations(path), path);
      shadowing.add(modifiers.getParentPath());
      access.add(modifiers.getParentPath(), path);
    }
  }

  private boolean isReleaseNewEnough(TreePath request) {
    String level = internals.sourceLevel();
    // No javac that can run this class compiles anything older.
    boolean old = "7".equals(level) || "1.7".equals(level);
    if (old) {
      reporter.error(request, CompilerMessage.RELEASE_TOO_OLD, 7);
    }
    return !old;
  }

  private boolean isNameFree(TreePath request, ClassTree type) {
    for (Tree member : type.getMembers()) {
      if (isCalledContainer(member)) {
        reporter.error(
            new TreePath(request, member),
            CompilerMessage.CONTAINER_ALREADY_DECLARED,
            type.getSimpleName());
        return false;
      }
    }
    for (Tree enclosing : request) {
      if (isCalledContainer(enclosing)) {
        reporter.error(
            request, CompilerMessage.CONTAINER_NAME_OF_ENCLOSING_CLASS, type.getSimpleName());
        return false;
      }
    }
    return true;
  }

  private static boolean isCalledContainer(Tree tree) {
    return tree instanceof ClassTree type && type.getSimpleName().contentEquals(NAME);
  }

  /** The container's annotations, fully qualified since nested types may shadow imports. */
  private List<MetaAnnotation> metaAnnotations(TreePath request) {
    List<MetaAnnotation> metas = new ArrayList<>();
    addWithConstants(request, Retention.class, RetentionPolicy.values(), metas);
    addWithConstants(request, Target.class, ElementType.values(), metas);
    for (Class<? extends Annotation> marker : List.of(Documented.class, Inherited.class)) {
      if (siblingAnnotation(request, marker) != null) {
        metas.add(marker(marker.getName()));
      }
    }
    metas.add(marker(AutoRepeatable.ImplicitContainer.class.getCanonicalName()));
    if (kotlinStdlib.isMarkerVisibleIn(request.getCompilationUnit())) {
      metas.add(marker(KotlinStdlibDetector.MARKER));
    }
    return metas;
  }

  /** Copies {@code Retention} or {@code Target}. javac itself reports a value that is invalid. */
  private void addWithConstants(
      TreePath request,
      Class<? extends Annotation> type,
      Enum<?>[] known,
      List<MetaAnnotation> metas) {
    AnnotationTree original = siblingAnnotation(request, type);
    if (original == null) {
      return;
    }
    List<EnumArgument> constants = new ArrayList<>();
    for (ExpressionTree written : SyntaxTrees.elements(SyntaxTrees.argument(original, "value"))) {
      Arrays.stream(known)
          .filter(constant -> constant.name().equals(SyntaxTrees.simpleName(written)))
          .map(constant -> enumArgument(written, constant, request))
          .forEach(constants::add);
    }
    if (type == Target.class || constants.size() == 1) {
      metas.add(new MetaAnnotation(type.getName(), constants, true));
    }
  }

  /**
   * Keeps the user's spelling, since a variable called {@code java} would obscure the full name
   * (JLS 6.4.2), unless a member of the annotation hides that spelling from the container.
   */
  private static EnumArgument enumArgument(
      ExpressionTree written, Enum<?> constant, TreePath request) {
    String first = SyntaxTrees.qualifiedName(written).split("\\.", -1)[0];
    ClassTree owner = (ClassTree) request.getParentPath().getParentPath().getLeaf();
    for (Tree member : owner.getMembers()) {
      if ((member instanceof ClassTree type && type.getSimpleName().contentEquals(first))
          || (member instanceof VariableTree field && field.getName().contentEquals(first))) {
        return new EnumArgument(
            written, constant.getDeclaringClass().getName() + "." + constant.name());
      }
    }
    return new EnumArgument(written, null);
  }

  private static MetaAnnotation marker(String type) {
    return new MetaAnnotation(type, List.of(), false);
  }

  private @Nullable AnnotationTree siblingAnnotation(
      TreePath request, Class<? extends Annotation> type) {
    TreePath modifiers = request.getParentPath();
    ClassTree owner = (ClassTree) modifiers.getParentPath().getLeaf();
    for (AnnotationTree annotation : owner.getModifiers().getAnnotations()) {
      if (annotationNames.resolvesTo(new TreePath(modifiers, annotation), type)) {
        return annotation;
      }
    }
    return null;
  }
}

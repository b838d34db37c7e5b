package dev.postil.compiler.typeref;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.postil.SubtypeOf;
import dev.postil.TypeRef;
import dev.postil.compiler.diagnostic.Problem;
import dev.postil.compiler.diagnostic.Reporter;
import dev.postil.compiler.names.Mirrors;
import dev.postil.compiler.names.Syntax;
import dev.postil.typeref.BadTypeRefException;
import dev.postil.typeref.TypeList;
import dev.postil.typeref.TypeTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Checks each type reference in analyzed trees. The list form needs only javac's public API. */
public final class TypeRefChecker {
  private final Trees trees;
  private final CompilerClasses classes;
  private final Bounds bounds;
  private final TextLowering lowering;
  private final Reporter reporter;
  private final Map<Tree, List<TreePath>> onRecordsByTopLevel = new HashMap<>();

  public TypeRefChecker(JavacTask task, TextLowering lowering, Reporter reporter) {
    this.trees = Trees.instance(task);
    this.classes = new CompilerClasses(task);
    this.bounds = new Bounds(classes);
    this.lowering = lowering;
    this.reporter = reporter;
  }

  /**
   * Keeps a parsed reference that stands on a record's component: javac takes an annotation out of
   * the tree there unless it applies to fields.
   */
  public void rememberIfOnRecord(TreePath annotation) {
    if (!isCalled(annotation, TypeRef.class)) {
      return;
    }
    boolean onRecord = false;
    TreePath path = annotation;
    for (; path.getParentPath().getParentPath() != null; path = path.getParentPath()) {
      onRecord |=
          path.getLeaf() instanceof VariableTree
              && path.getParentPath().getLeaf().getKind() == Tree.Kind.RECORD;
    }
    if (onRecord) {
      onRecordsByTopLevel.computeIfAbsent(path.getLeaf(), top -> new ArrayList<>()).add(annotation);
    }
  }

  /** Checks an analyzed top-level class, package or module. */
  public void check(TreePath declaration) {
    List<TreePath> annotations = Syntax.annotationsIn(declaration);
    annotations.addAll(
        requireNonNullElse(onRecordsByTopLevel.remove(declaration.getLeaf()), List.of()));
    for (TreePath annotation : annotations) {
      try {
        if (is(annotation, TypeRef.class)) {
          checkReference(annotation);
        } else if (is(annotation, SubtypeOf.class)) {
          checkPlaceOfBound(annotation);
        }
      } catch (BadTypeRefException bad) {
        reporter.error(annotation, Problem.BAD_TYPE_REF, String.valueOf(bad.getMessage()));
      } catch (Problem.Refusal refusal) {
        reporter.error(annotation, refusal);
      }
    }
  }

  private void checkReference(TreePath path) {
    AnnotationTree typeRef = (AnnotationTree) path.getLeaf();
    ExpressionTree written = Syntax.argument(typeRef, "of");
    String text = written == null ? "" : lowering.valueOf(written, path);
    List<TypeMirror> list = classLiterals(path);
    if (text == null || list == null || (!text.isEmpty() && lowering.isLockedOut())) {
      return;
    }
    if (written instanceof LiteralTree && list.isEmpty()) {
      lowering.refuseIfLeft(text, path);
    }
    TypeTree<TypeMirror> type = lowering.read(list, text);
    TypeList.write(type, classes); // Refuses text that names one of the list form's markers.
    bounds.check(type);

    Element member = memberGiven(path);
    AnnotationMirror bound = member == null ? null : Mirrors.find(member, SubtypeOf.class);
    if (member != null
        && bound != null
        && Mirrors.value(bound, "value") instanceof TypeMirror supertype
        && classes.isResolved(supertype)
        && !bounds.isErasedSubtype(type, supertype)) {
      throw Problem.NOT_A_SUBTYPE.refusal(
          type.spell(classes::sourceName),
          classes.types().erasure(supertype),
          requireNonNull(member.getEnclosingElement()).getSimpleName()
              + "."
              + member.getSimpleName());
    }
  }

  private void checkPlaceOfBound(TreePath subtypeOf) {
    TreePath owner = subtypeOf.getParentPath().getParentPath();
    if (owner.getLeaf() instanceof MethodTree
        && trees.getElement(owner) instanceof ExecutableElement method
        && classes.isResolved(method.getReturnType())) {
      TypeMirror type = method.getReturnType();
      if (requireNonNull(method.getEnclosingElement()).getKind() != ElementKind.ANNOTATION_TYPE
          || !(Mirrors.is(type, TypeRef.class)
              || Mirrors.is(classes.component(type), TypeRef.class))) {
        throw Problem.MISPLACED_SUBTYPE_OF.refusal(method.getSimpleName());
      }
    }
  }

  /** The member whose value or default the reference is, or is an element of. */
  private @Nullable Element memberGiven(TreePath typeRef) {
    TreePath parent = typeRef.getParentPath();
    if (parent.getLeaf() instanceof NewArrayTree) {
      parent = parent.getParentPath();
    }
    if (parent.getLeaf() instanceof AssignmentTree assignment) {
      return trees.getElement(new TreePath(parent, assignment.getVariable()));
    }
    if (parent.getLeaf() instanceof AnnotationTree around) {
      // A remembered path is from before javac spelled out "value =".
      return around.getArguments().get(0) instanceof AssignmentTree assignment
          ? trees.getElement(new TreePath(parent, assignment.getVariable()))
          : null;
    }
    return parent.getLeaf() instanceof MethodTree ? trees.getElement(parent) : null;
  }

  /** The list of a reference; null if javac has refused an entry. */
  private @Nullable List<TypeMirror> classLiterals(TreePath typeRef) {
    List<TypeMirror> list = new ArrayList<>();
    for (ExpressionTree entry :
        Syntax.elements(Syntax.argument((AnnotationTree) typeRef.getLeaf(), "value"))) {
      if (!(entry instanceof MemberSelectTree literal
          && literal.getIdentifier().contentEquals("class"))) {
        return null;
      }
      TypeMirror type = trees.getTypeMirror(new TreePath(typeRef, literal.getExpression()));
      if (!classes.isResolved(type)) {
        return null;
      }
      list.add(type);
    }
    return list;
  }

  private boolean is(TreePath annotation, Class<?> type) {
    Tree name = ((AnnotationTree) annotation.getLeaf()).getAnnotationType();
    return isCalled(annotation, type)
        && Mirrors.is(trees.getTypeMirror(new TreePath(annotation, name)), type);
  }

  private static boolean isCalled(TreePath annotation, Class<?> type) {
    Tree name = ((AnnotationTree) annotation.getLeaf()).getAnnotationType();
    return Syntax.lastName(name).equals(type.getSimpleName());
  }
}

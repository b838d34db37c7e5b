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
import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.diagnostic.ErrorReporter;
import dev.postil.compiler.javac.JavacInternals;
import dev.postil.compiler.lookup.AnnotationMirrors;
import dev.postil.compiler.lookup.SyntaxTrees;
import dev.postil.generics.TypeTree;
import dev.postil.typeref.BadTypeRefException;
import dev.postil.typeref.ClassListCodec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Checks each {@code TypeRef} in analyzed trees. The list form needs only javac's public API. */
public final class TypeRefChecker {
  private final Trees trees;
  private final CompilerClassLookup classes;
  private final TypeBoundsChecker bounds;
  private final TypeRefLowering lowering;
  private final JavacInternals internals;
  private final ErrorReporter reporter;
  private final Map<Tree, List<TreePath>> onRecordsByTopLevel = new HashMap<>();

  public TypeRefChecker(
      JavacTask task, TypeRefLowering lowering, JavacInternals internals, ErrorReporter reporter) {
    this.trees = Trees.instance(task);
    this.classes = new CompilerClassLookup(task);
    this.bounds = new TypeBoundsChecker(classes);
    this.lowering = lowering;
    this.internals = internals;
    this.reporter = reporter;
  }

  /**
   * Remembers a {@code TypeRef} on a record component, since javac removes an annotation from the
   * tree there unless it applies to fields.
   */
  public void rememberIfOnRecord(TreePath annotation) {
    Tree name = ((AnnotationTree) annotation.getLeaf()).getAnnotationType();
    if (!SyntaxTrees.simpleName(name).equals(TypeRef.class.getSimpleName())) {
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
    List<TreePath> annotations = SyntaxTrees.annotationsIn(declaration);
    annotations.addAll(
        requireNonNullElse(onRecordsByTopLevel.remove(declaration.getLeaf()), List.of()));
    for (TreePath annotation : annotations) {
      try {
        if (SyntaxTrees.isAnnotationOf(TypeRef.class, annotation, trees)) {
          checkReference(annotation, declaration);
        } else if (SyntaxTrees.isAnnotationOf(SubtypeOf.class, annotation, trees)) {
          checkSubtypeOfPlacement(annotation);
        }
      } catch (BadTypeRefException bad) {
        reporter.error(annotation, CompilerMessage.BAD_TYPE_REF, String.valueOf(bad.getMessage()));
      } catch (CompilerMessage.ErrorException error) {
        reporter.error(annotation, String.valueOf(error.getMessage()));
      }
    }
  }

  private void checkReference(TreePath path, TreePath declaration) {
    AnnotationTree typeRef = (AnnotationTree) path.getLeaf();
    ExpressionTree written = SyntaxTrees.argument(typeRef, "of");
    String text = written == null ? "" : lowering.valueOf(written, path);
    List<TypeMirror> list = classLiterals(path);
    if (text == null || list == null || (!text.isEmpty() && lowering.isAccessDenied())) {
      return;
    }
    if (written instanceof LiteralTree && list.isEmpty()) {
      lowering.checkUnloweredText(text, path);
    }
    TypeTree<TypeMirror> type = lowering.read(list, text);
    // Writing the list also rejects text that names one of its markers.
    ClassListCodec.write(type, classes).forEach(entry -> addDependency(declaration, entry));
    bounds.check(type);

    Element member = assignedMember(path);
    AnnotationMirror bound =
        member == null ? null : AnnotationMirrors.find(member, SubtypeOf.class);
    if (member != null
        && bound != null
        && AnnotationMirrors.value(bound, "value") instanceof TypeMirror supertype
        && classes.isResolved(supertype)
        && !bounds.isErasedSubtype(type, supertype)) {
      throw CompilerMessage.NOT_A_SUBTYPE.exception(
          type.toSource(classes::sourceName),
          classes.types().erasure(supertype),
          requireNonNull(member.getEnclosingElement()).getSimpleName()
              + "."
              + member.getSimpleName());
    }
  }

  /**
   * How a type is stored, and whether it is legal, depends on the declarations of its classes.
   * Gradle does not see those in a default or in most type annotations, and would not compile the
   * reference again.
   */
  private void addDependency(TreePath declaration, TypeMirror entry) {
    TypeMirror component = classes.component(entry);
    if (component != null) {
      addDependency(declaration, component);
    } else if (entry.getKind() == TypeKind.DECLARED
        && trees.getElement(declaration) instanceof TypeElement user) {
      internals.addDependency(user, AnnotationMirrors.typeElement(entry));
    }
  }

  private void checkSubtypeOfPlacement(TreePath subtypeOf) {
    TreePath owner = subtypeOf.getParentPath().getParentPath();
    if (owner.getLeaf() instanceof MethodTree
        && trees.getElement(owner) instanceof ExecutableElement method
        && classes.isResolved(method.getReturnType())) {
      TypeMirror type = method.getReturnType();
      if (requireNonNull(method.getEnclosingElement()).getKind() != ElementKind.ANNOTATION_TYPE
          || !(AnnotationMirrors.is(type, TypeRef.class)
              || AnnotationMirrors.is(classes.component(type), TypeRef.class))) {
        throw CompilerMessage.MISPLACED_SUBTYPE_OF.exception(method.getSimpleName());
      }
    }
  }

  /** The member whose value or default the reference is, or is an element of. */
  private @Nullable Element assignedMember(TreePath typeRef) {
    TreePath parent = typeRef.getParentPath();
    if (parent.getLeaf() instanceof NewArrayTree) {
      parent = parent.getParentPath();
    }
    // A remembered path is from before javac spelled out "value =", so it leads to the annotation.
    Tree argument =
        parent.getLeaf() instanceof AnnotationTree enclosing
            ? enclosing.getArguments().get(0)
            : parent.getLeaf();
    if (argument instanceof AssignmentTree assignment) {
      return trees.getElement(new TreePath(parent, assignment.getVariable()));
    }
    return parent.getLeaf() instanceof MethodTree ? trees.getElement(parent) : null;
  }

  /** The list of a reference; null if javac has refused an entry. */
  private @Nullable List<TypeMirror> classLiterals(TreePath typeRef) {
    List<TypeMirror> list = new ArrayList<>();
    for (ExpressionTree entry :
        SyntaxTrees.elements(SyntaxTrees.argument((AnnotationTree) typeRef.getLeaf(), "value"))) {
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
}

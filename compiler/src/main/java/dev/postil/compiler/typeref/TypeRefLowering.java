package dev.postil.compiler.typeref;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.postil.TypeRef;
import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.javac.JavacInternals;
import dev.postil.compiler.javac.ResolvedAnnotationEditor;
import dev.postil.compiler.lookup.AnnotationMirrors;
import dev.postil.compiler.lookup.AnnotationNameResolver;
import dev.postil.compiler.lookup.DeclarationsInScope;
import dev.postil.compiler.lookup.SyntaxTrees;
import dev.postil.generics.TypeTree;
import dev.postil.typeref.BadTypeRefException;
import dev.postil.typeref.ClassListCodec;
import dev.postil.typeref.QualifiedNameResolver;
import dev.postil.typeref.TextFormParser;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the text form in two steps, since the list form depends on which classes are generic.
 *
 * <ol>
 *   <li>In the parsed tree, a class literal for each name is put beside the text. javac resolves
 *       these like any others: in the right scope, with access checks, and in a later round if a
 *       processor generates the class.
 *   <li>In the resolved annotation, the text and the literals give way to the list form.
 * </ol>
 *
 * <p>A reference with a mistake is left as it is, for {@link TypeRefChecker} to report.
 */
public final class TypeRefLowering {
  /** Put before a text to show that the first step added the class literals, not the user. */
  private static final String STEP_ONE_DONE = "\0";

  private static final String FEATURE = "@TypeRef(of = \"...\")";

  private final CompilerClassLookup classes;
  private final AnnotationNameResolver annotationNames;
  private final JavacInternals internals;
  private final Set<CompilationUnitTree> units = new LinkedHashSet<>();
  private boolean accessDenied;

  public TypeRefLowering(
      JavacTask task, AnnotationNameResolver annotationNames, JavacInternals internals) {
    this.classes = new CompilerClassLookup(task);
    this.annotationNames = annotationNames;
    this.internals = internals;
  }

  /** Takes the first step if the annotation at {@code path} is a reference in the text form. */
  public void addClassLiterals(TreePath path) {
    if (!annotationNames.resolvesTo(path, TypeRef.class)) {
      return;
    }
    AnnotationTree typeRef = (AnnotationTree) path.getLeaf();
    ExpressionTree text = SyntaxTrees.argument(typeRef, "of");
    if (text == null || (text instanceof LiteralTree literal && "".equals(literal.getValue()))) {
      return;
    }
    if (!internals.canEditAnnotations(path, FEATURE)) {
      accessDenied = true;
      return;
    }
    units.add(path.getCompilationUnit());
    if (text instanceof LiteralTree literal
        && literal.getValue() instanceof String source
        && hasNothingButText(typeRef)) {
      try {
        List<String> names = classNames(source, path);
        internals.treeEditor().setClassesAndText(typeRef, names, STEP_ONE_DONE + source, text);
      } catch (BadTypeRefException reportedByTheChecker) {
        // An error this early would keep processors from running, and bring errors of its own.
      }
    }
  }

  /** Takes the second step in declarations, so that processors see the list form. */
  public void lowerDeclarations() {
    units.forEach(this::lowerAllIn);
  }

  /** Takes the second step in an analyzed class, package or module. */
  public void lower(TreePath declaration) {
    if (units.contains(declaration.getCompilationUnit())) {
      lowerAllIn(declaration.getLeaf());
    }
  }

  /** Whether text is left as it is because javac is not accessible, which has been reported. */
  boolean isAccessDenied() {
    return accessDenied;
  }

  /** The text that an analyzed reference gives; null if an error has been reported instead. */
  @Nullable String valueOf(ExpressionTree text, TreePath typeRef) {
    if (text instanceof LiteralTree literal) {
      return literal.getValue() instanceof String value ? value : null;
    }
    // The public API does not show the value that javac has folded an expression to.
    return internals.canEditAnnotations(typeRef, FEATURE)
        ? internals.annotationEditor().constantText(text)
        : null;
  }

  /** The type that these two members give: in either form, or between the two steps. */
  TypeTree<TypeMirror> read(List<TypeMirror> list, String text) {
    if (text.startsWith(STEP_ONE_DONE)) {
      TypeTree<String> parsed = TextFormParser.parse(text.substring(STEP_ONE_DONE.length()));
      if (ImportedNameResolver.in(parsed).size() == list.size()) {
        return ImportedNameResolver.resolve(parsed, list, classes);
      }
    }
    return TextFormParser.isTextForm(text, list)
        ? QualifiedNameResolver.resolve(TextFormParser.parse(text), classes)
        : ClassListCodec.parse(list.stream().map(classes.types()::erasure).toList(), classes);
  }

  /** Throws the error, if any, that made the first step skip this text. */
  void checkUnloweredText(String text, TreePath place) {
    if (!text.isEmpty() && !text.startsWith(STEP_ONE_DONE)) {
      classNames(text, place);
    }
  }

  private static List<String> classNames(String text, TreePath place) {
    List<String> names = ImportedNameResolver.in(TextFormParser.parse(text));
    for (String name : names) {
      String first = name.split("\\.", -1)[0];
      if (DeclarationsInScope.declarationOf(first, place) instanceof TypeParameterTree) {
        throw BadTypeRefException.typeVariable(first);
      }
    }
    return names;
  }

  private static boolean hasNothingButText(AnnotationTree typeRef) {
    ExpressionTree list = SyntaxTrees.argument(typeRef, "value");
    return SyntaxTrees.elements(list).isEmpty()
        && typeRef.getArguments().size() == (list == null ? 1 : 2);
  }

  private void lowerAllIn(Tree root) {
    ResolvedAnnotationEditor editor = internals.annotationEditor();
    for (AnnotationMirror annotation : editor.resolvedIn(root)) {
      if (AnnotationMirrors.is(annotation.getAnnotationType(), TypeRef.class)
          && !AnnotationMirrors.text(annotation, "of").isEmpty()) {
        replaceTextWithList(annotation, editor);
      }
    }
  }

  private void replaceTextWithList(AnnotationMirror typeRef, ResolvedAnnotationEditor editor) {
    List<TypeMirror> literals = new ArrayList<>();
    for (Object value : AnnotationMirrors.elements(AnnotationMirrors.value(typeRef, "value"))) {
      if (!(value instanceof TypeMirror literal && classes.isResolved(literal))) {
        return;
      }
      literals.add(literal);
    }
    try {
      TypeTree<TypeMirror> type = read(literals, AnnotationMirrors.text(typeRef, "of"));
      editor.setClasses(typeRef, ClassListCodec.write(type, classes));
    } catch (BadTypeRefException | CompilerMessage.ErrorException reportedByTheChecker) {
      // A resolved annotation does not know its place in the source.
    }
  }
}

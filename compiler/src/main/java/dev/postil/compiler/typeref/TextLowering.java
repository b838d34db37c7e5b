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
import dev.postil.compiler.diagnostic.Problem;
import dev.postil.compiler.javac.AttributeEditor;
import dev.postil.compiler.javac.Internals;
import dev.postil.compiler.names.Imports;
import dev.postil.compiler.names.Mirrors;
import dev.postil.compiler.names.Scopes;
import dev.postil.compiler.names.Syntax;
import dev.postil.typeref.BadTypeRefException;
import dev.postil.typeref.QualifiedNames;
import dev.postil.typeref.TypeList;
import dev.postil.typeref.TypeText;
import dev.postil.typeref.TypeTree;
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
public final class TextLowering {
  /** Starts a text whose literals the first step added, and not the user. */
  private static final String HALFWAY = "\0";

  private static final String FEATURE = "@TypeRef(of = \"...\")";

  private final CompilerClasses classes;
  private final Imports imports;
  private final Internals internals;
  private final Set<CompilationUnitTree> units = new LinkedHashSet<>();
  private boolean lockedOut;

  public TextLowering(JavacTask task, Imports imports, Internals internals) {
    this.classes = new CompilerClasses(task);
    this.imports = imports;
    this.internals = internals;
  }

  /** Takes the first step if the annotation at {@code path} is a reference in the text form. */
  public void start(TreePath path) {
    if (!imports.means(path, TypeRef.class)) {
      return;
    }
    AnnotationTree typeRef = (AnnotationTree) path.getLeaf();
    ExpressionTree text = Syntax.argument(typeRef, "of");
    if (text == null || (text instanceof LiteralTree literal && "".equals(literal.getValue()))) {
      return;
    }
    if (!internals.openAttributes(path, FEATURE)) {
      lockedOut = true;
      return;
    }
    units.add(path.getCompilationUnit());
    if (text instanceof LiteralTree literal
        && literal.getValue() instanceof String source
        && hasNothingButText(typeRef)) {
      try {
        List<String> names = classNames(source, path);
        internals.trees().setBothForms(typeRef, names, HALFWAY + source, text);
      } catch (BadTypeRefException reportedByTheChecker) {
        // An error this early would keep processors from running, and bring errors of its own.
      }
    }
  }

  /** Takes the second step for all that processors can see. */
  public void finishDeclarations() {
    units.forEach(this::finishUnder);
  }

  /** Takes the second step in an analyzed class, package or module. */
  public void finish(TreePath declaration) {
    if (units.contains(declaration.getCompilationUnit())) {
      finishUnder(declaration.getLeaf());
    }
  }

  /** Whether text goes unlowered for want of access to javac, which has been reported. */
  boolean isLockedOut() {
    return lockedOut;
  }

  /** The text that an analyzed reference gives; null if an error has been reported instead. */
  @Nullable String valueOf(ExpressionTree text, TreePath typeRef) {
    if (text instanceof LiteralTree literal) {
      return literal.getValue() instanceof String value ? value : null;
    }
    // The public API does not show the value that javac has folded an expression to.
    return internals.openAttributes(typeRef, FEATURE)
        ? internals.attributes().constantText(text)
        : null;
  }

  /** The type that a reference with these two members spells, in either form or halfway. */
  TypeTree<TypeMirror> read(List<TypeMirror> list, String text) {
    if (text.startsWith(HALFWAY)) {
      TypeTree<String> parsed = TypeText.parse(text.substring(HALFWAY.length()));
      if (ImportedNames.in(parsed).size() == list.size()) {
        return ImportedNames.resolve(parsed, list, classes);
      }
    }
    return TypeText.isTheFormGiven(text, list)
        ? QualifiedNames.resolve(TypeText.parse(text), classes)
        : TypeList.parse(list.stream().map(classes.types()::erasure).toList(), classes);
  }

  /** Refuses a string literal that the first step had to leave, for the same reason. */
  void refuseIfLeft(String text, TreePath place) {
    if (!text.isEmpty() && !text.startsWith(HALFWAY)) {
      classNames(text, place);
    }
  }

  private static List<String> classNames(String text, TreePath place) {
    List<String> names = ImportedNames.in(TypeText.parse(text));
    for (String name : names) {
      String first = name.split("\\.", -1)[0];
      if (Scopes.declarationOf(first, place) instanceof TypeParameterTree) {
        throw BadTypeRefException.typeVariable(first);
      }
    }
    return names;
  }

  private static boolean hasNothingButText(AnnotationTree typeRef) {
    ExpressionTree list = Syntax.argument(typeRef, "value");
    return Syntax.elements(list).isEmpty()
        && typeRef.getArguments().size() == (list == null ? 1 : 2);
  }

  private void finishUnder(Tree root) {
    AttributeEditor editor = internals.attributes();
    for (AnnotationMirror annotation : editor.resolvedIn(root)) {
      if (Mirrors.is(annotation.getAnnotationType(), TypeRef.class)
          && !Mirrors.text(annotation, "of").isEmpty()) {
        lower(annotation, editor);
      }
    }
  }

  private void lower(AnnotationMirror typeRef, AttributeEditor editor) {
    List<TypeMirror> literals = new ArrayList<>();
    for (Object value : Mirrors.elements(Mirrors.value(typeRef, "value"))) {
      if (!(value instanceof TypeMirror literal && classes.isResolved(literal))) {
        return;
      }
      literals.add(literal);
    }
    try {
      TypeTree<TypeMirror> type = read(literals, Mirrors.text(typeRef, "of"));
      editor.setClasses(typeRef, TypeList.write(type, classes));
    } catch (BadTypeRefException | Problem.Refusal reportedByTheChecker) {
      // A resolved annotation does not know its place in the source.
    }
  }
}

package dev.postil.compiler.javac;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.DCTree.DCDocComment;
import com.sun.tools.javac.tree.DocCommentTable;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeCopier;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Names;
import java.lang.annotation.Repeatable;
import java.net.URI;
import java.util.Collection;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** Changes parsed trees that javac has not yet entered. */
public final class SyntaxTreeEditor {
  /** An annotation of the container: its qualified name, and its value if it has one. */
  public record MetaAnnotation(String type, Collection<EnumArgument> constants, boolean hasValue) {}

  /**
   * An enum constant in a meta-annotation: a copy of {@code written}, or else {@code otherName}.
   */
  public record EnumArgument(ExpressionTree written, @Nullable String otherName) {}

  // Constants are inlined, so the package of Flags need not be exported at run time.
  private static final long PUBLIC_ANNOTATION = Flags.PUBLIC | Flags.INTERFACE | Flags.ANNOTATION;

  private final TreeMaker make;
  private final Names names;
  private final DocTrees docTrees;

  SyntaxTreeEditor(JavacTask task) {
    Context context = ((BasicJavacTask) task).getContext();
    make = TreeMaker.instance(context);
    names = Names.instance(context);
    docTrees = DocTrees.instance(task);
  }

  /**
   * Nests a container called {@code name} in {@code annotation} and links the two. Errors in the
   * new trees are reported at {@code place}.
   */
  public void addContainer(
      ClassTree annotation, String name, Collection<MetaAnnotation> metas, TreePath place) {
    JCClassDecl owner = (JCClassDecl) annotation;
    make.at(((JCTree) place.getLeaf()).pos);
    JCTree value =
        make.MethodDef(
            make.Modifiers(0),
            names.value,
            make.TypeArray(make.Ident(owner.name)),
            List.nil(),
            List.nil(),
            List.nil(),
            null,
            null);
    List<JCAnnotation> annotations = List.from(metas.stream().map(this::annotation).toList());
    JCClassDecl container =
        make.ClassDef(
            make.Modifiers(PUBLIC_ANNOTATION, annotations),
            names.fromString(name),
            List.nil(),
            null,
            List.nil(),
            List.of(value));
    JCAnnotation link =
        make.Annotation(
            name(Repeatable.class.getName()), List.of(classLiteral(owner.name + "." + name)));
    owner.defs = owner.defs.append(container);
    owner.mods.annotations = owner.mods.annotations.append(link);
    document(container, "Holds repeats of {@code @" + owner.name + "}.", place);
    document(value, "Returns the repeats.\n@return the repeats, in order", place);
  }

  /** Adds a Javadoc comment, for doclint and for processors that read comments. */
  private void document(JCTree declaration, String text, TreePath place) {
    DocCommentTable comments = ((JCCompilationUnit) place.getCompilationUnit()).docComments;
    if (comments == null) {
      return;
    }
    // javac makes the comment, since its interface is in a package that need not be exported.
    FileObject file =
        new SimpleJavaFileObject(URI.create("string:///comment.html"), JavaFileObject.Kind.HTML) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    comments.putComment(declaration, ((DCDocComment) docTrees.getDocCommentTree(file)).comment);
  }

  /**
   * Gives {@code typeRef} the literals of {@code classes} as its list and {@code text} as its text.
   * Errors in the new trees are reported at {@code place}.
   */
  public void setClassesAndText(
      AnnotationTree typeRef, Collection<String> classes, String text, Tree place) {
    make.at(((JCTree) place).pos);
    List<JCExpression> literals = List.from(classes.stream().map(this::classLiteral).toList());
    ((JCAnnotation) typeRef).args =
        List.of(
            make.Assign(name("value"), array(literals)),
            make.Assign(name("of"), make.Literal(text)));
  }

  private JCAnnotation annotation(MetaAnnotation meta) {
    List<JCExpression> constants =
        List.from(meta.constants().stream().map(this::constant).toList());
    JCExpression value = constants.size() == 1 ? constants.head : array(constants);
    return make.Annotation(name(meta.type()), meta.hasValue() ? List.of(value) : List.nil());
  }

  /** A copy keeps its position, so javac reports a mistake in it only once. */
  private JCExpression constant(EnumArgument constant) {
    if (constant.otherName() != null) {
      return name(constant.otherName());
    }
    int position = make.pos;
    JCExpression copy = new TreeCopier<Void>(make).copy((JCExpression) constant.written());
    make.at(position);
    return copy;
  }

  private JCExpression array(List<JCExpression> elements) {
    return make.NewArray(null, List.nil(), elements);
  }

  private JCExpression classLiteral(String className) {
    return name(className + ".class");
  }

  private JCExpression name(String dotted) {
    String[] parts = dotted.split("\\.", -1);
    JCExpression name = make.Ident(names.fromString(parts[0]));
    for (int i = 1; i < parts.length; i++) {
      name = make.Select(name, names.fromString(parts[i]));
    }
    return name;
  }
}

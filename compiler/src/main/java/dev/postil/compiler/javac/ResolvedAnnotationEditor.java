package dev.postil.compiler.javac;

import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import com.sun.tools.javac.util.Pair;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Changes resolved annotations, which processors read and javac writes to class files. */
public final class ResolvedAnnotationEditor {
  private final Types types;
  private final Names names;

  ResolvedAnnotationEditor(JavacTask task) {
    Context context = ((BasicJavacTask) task).getContext();
    types = Types.instance(context);
    names = Names.instance(context);
  }

  /**
   * All annotations resolved so far under {@code root}, nested ones included. The trees alone would
   * miss some: javac resolves repeats and the annotations of record components anew, from copies.
   */
  public List<AnnotationMirror> resolvedIn(Tree root) {
    Collector collector = new Collector();
    collector.scan((JCTree) root);
    return collector.found;
  }

  /** The value of an analyzed expression; null unless it is a constant string. */
  public @Nullable String constantText(Tree expression) {
    Type type = ((JCTree) expression).type;
    return type != null && type.constValue() instanceof String text ? text : null;
  }

  /** Makes {@code value = classes} the only argument of an annotation that has at least one. */
  public void setClasses(AnnotationMirror annotation, List<TypeMirror> classes) {
    Attribute.Compound compound = (Attribute.Compound) annotation;
    MethodSymbol member = (MethodSymbol) compound.type.tsym.members().findFirst(names.value);
    Attribute[] literals =
        classes.stream()
            .map(type -> new Attribute.Class(types, (Type) type))
            .toArray(Attribute[]::new);
    // In place, because a type annotation shares the list of the annotation that it was made from.
    compound.values.head =
        new Pair<>(member, new Attribute.Array(member.getReturnType(), literals));
    compound.values.tail = com.sun.tools.javac.util.List.nil();
  }

  private static final class Collector extends TreeScanner {
    private final List<AnnotationMirror> found = new ArrayList<>();

    @Override
    public void visitAnnotation(JCTree.JCAnnotation tree) {
      add(tree.attribute);
    }

    @Override
    public void visitModuleDef(JCTree.JCModuleDecl tree) {
      addAllOn(tree.sym);
    }

    @Override
    public void visitPackageDef(JCTree.JCPackageDecl tree) {
      if (tree.annotations.nonEmpty()) {
        addAllOn(tree.packge);
      }
    }

    @Override
    public void visitClassDef(JCTree.JCClassDecl tree) {
      ClassSymbol type = tree.sym;
      if (type != null) {
        addAllOn(type);
        type.getRecordComponents().forEach(this::addAllOn);
        type.members().getSymbols().forEach(this::addAllOn);
      }
      super.visitClassDef(tree);
    }

    @Override
    public void visitVarDef(JCTree.JCVariableDecl tree) {
      addAllOn(tree.sym);
      super.visitVarDef(tree);
    }

    private void addAllOn(@Nullable Symbol symbol) {
      if (symbol == null) {
        return;
      }
      symbol.getRawAttributes().forEach(this::add);
      symbol.getRawTypeAttributes().forEach(this::add);
      if (symbol instanceof MethodSymbol method) {
        add(method.defaultValue);
        if (method.params != null) {
          method.params.forEach(this::addAllOn);
        }
      }
    }

    private void add(@Nullable Attribute attribute) {
      if (attribute instanceof Attribute.Compound annotation) {
        found.add(annotation);
        annotation.values.forEach(argument -> add(argument.snd));
      } else if (attribute instanceof Attribute.Array array) {
        for (Attribute element : array.values) {
          add(element);
        }
      }
    }
  }
}

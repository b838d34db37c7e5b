package dev.postil.compiler.javac;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.Lower;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import javax.lang.model.element.TypeElement;

/** Records a dependency between classes in the way that javac does for an inlined constant. */
final class ConstantPoolEditor {
  private ConstantPoolEditor() {}

  /** Puts {@code used} in the constant pool of {@code user}, which is analyzed but not written. */
  static void addClass(JavacTask task, TypeElement user, TypeElement used) {
    Context context = ((BasicJavacTask) task).getContext();
    ClassSymbol owner = (ClassSymbol) used;
    // For each name in the code that it has optimized away, javac writes the class that declares
    // it.
    JCTree name =
        TreeMaker.instance(context).Ident(new VarSymbol(0, owner.name, owner.type, owner));
    Lower.instance(context).prunedTree.merge((ClassSymbol) user, List.of(name), List::appendList);
  }
}

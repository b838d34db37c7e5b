package dev.postil.compiler.repeatable;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.javac.JavacInternals;
import dev.postil.compiler.javac.SymbolFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Gives an added container the access of its annotation. The JDK defines the proxy of a public
 * container in another package, from which it cannot return annotations that are not public.
 *
 * <p>Only the container's own class file, which reflection reads, says so. To javac it stays
 * public, as every member of an interface is (JLS 9.5): javac lets no code name one that is not,
 * and takes the modifiers of a compiled member class from the class file of its owner.
 */
public final class ContainerAccessFlags {
  private final Trees trees;
  private final JavacInternals internals;
  private final List<TreePath> notPublic = new ArrayList<>();

  public ContainerAccessFlags(Trees trees, JavacInternals internals) {
    this.trees = trees;
    this.internals = internals;
  }

  /** Notes that {@code request} has given {@code annotation} a container. */
  void add(TreePath annotation, TreePath request) {
    if (!isPublicInClassFile(annotation)
        && internals.canEditSymbols(request, CompilerMessage.CONTAINER_STAYS_PUBLIC)) {
      notPublic.add(annotation);
    }
  }

  /** Restricts {@code type}, if it is such a container, before javac writes its class file. */
  public void beforeWriting(TypeElement type) {
    Element owner = type.getEnclosingElement();
    if (owner != null && isRestricted(type)) {
      SymbolFlags.setAccess(type, owner.getModifiers());
    }
  }

  public void afterWriting(TypeElement type) {
    if (isRestricted(type)) {
      SymbolFlags.setAccess(type, Set.of(Modifier.PUBLIC));
    }
  }

  private boolean isRestricted(TypeElement type) {
    return type.getSimpleName().contentEquals(ContainerGenerator.NAME)
        && notPublic.stream().map(trees::getElement).toList().contains(type.getEnclosingElement());
  }

  /** A protected class is public to the JVM (JVMS 4.1), so subclasses elsewhere can repeat it. */
  private static boolean isPublicInClassFile(TreePath annotation) {
    Set<Modifier> written = ((ClassTree) annotation.getLeaf()).getModifiers().getFlags();
    Tree.Kind owner = annotation.getParentPath().getLeaf().getKind();
    return written.contains(Modifier.PUBLIC)
        || written.contains(Modifier.PROTECTED)
        || owner == Tree.Kind.INTERFACE
        || owner == Tree.Kind.ANNOTATION_TYPE;
  }
}

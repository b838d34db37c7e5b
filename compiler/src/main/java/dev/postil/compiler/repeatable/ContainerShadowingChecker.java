package dev.postil.compiler.repeatable;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.postil.AutoRepeatable;
import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.diagnostic.ErrorReporter;
import dev.postil.compiler.javac.JavacInternals;
import dev.postil.compiler.lookup.AnnotationMirrors;
import dev.postil.compiler.lookup.ClassesInScope;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reports a name {@code Container} that would mean another class but for an added container. */
public final class ContainerShadowingChecker {
  private final Trees trees;
  private final ClassesInScope scopes;
  private final JavacInternals internals;
  private final ErrorReporter reporter;
  private final List<TreePath> annotations = new ArrayList<>();

  public ContainerShadowingChecker(
      JavacTask task, JavacInternals internals, ErrorReporter reporter) {
    this.internals = internals;
    this.trees = Trees.instance(task);
    this.scopes = new ClassesInScope(trees, task.getElements(), ContainerGenerator.NAME);
    this.reporter = reporter;
  }

  /** Notes the declaration of an annotation that has been given a container. */
  void add(TreePath annotation) {
    annotations.add(annotation);
  }

  /** Checks declarations early, since an error caused by the shadowing may prevent analysis. */
  public void checkDeclarations() {
    Set<CompilationUnitTree> units = new LinkedHashSet<>();
    annotations.forEach(annotation -> units.add(annotation.getCompilationUnit()));
    units.forEach(unit -> check(new TreePath(unit)));
  }

  /** Checks the resolved names under {@code root}, since any class may inherit a container. */
  public void check(TreePath root) {
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
        // Asking for the element of a name that has no type yet would analyze its class too early.
        if (name.getName().contentEquals(ContainerGenerator.NAME)
            && trees.getTypeMirror(getCurrentPath()) != null
            && trees.getElement(getCurrentPath()) instanceof TypeElement meant
            && isAdded(meant)) {
          reportIfShadowing(meant, getCurrentPath());
        }
        return null;
      }
    }.scan(root, null);
  }

  /** Also true of one that an earlier, incremental build of these sources has added. */
  private boolean isAdded(TypeElement container) {
    if (AnnotationMirrors.find(container, AutoRepeatable.ImplicitContainer.class) == null) {
      return false;
    }
    return annotations.stream()
            .map(trees::getElement)
            .toList()
            .contains(container.getEnclosingElement())
        || (trees.getTree(container) == null
            && internals.isInClassOutput(scopes.elements().getBinaryName(container).toString()));
  }

  private void reportIfShadowing(TypeElement container, TreePath name) {
    List<TypeElement> members = scopes.inEnclosingClasses(name);
    if (!members.contains(container)) {
      return; // The file imports it.
    }
    List<TypeElement> candidates = new ArrayList<>(members);
    candidates.removeIf(container::equals);
    scopes.inUnit(name.getCompilationUnit()).stream().findFirst().ifPresent(candidates::add);
    if (!candidates.isEmpty() && !candidates.get(0).equals(container)) {
      TypeElement hidden = candidates.get(0);
      boolean hasNoLongerName = hidden.getQualifiedName().contentEquals(ContainerGenerator.NAME);
      CompilerMessage message =
          hasNoLongerName
              ? CompilerMessage.CONTAINER_SHADOWS_IN_UNNAMED_PACKAGE
              : CompilerMessage.CONTAINER_SHADOWS;
      reporter.error(name, message, container, hidden);
    }
  }
}

package dev.postil.compiler.repeat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.postil.compiler.diagnostic.Problem;
import dev.postil.compiler.diagnostic.Reporter;
import dev.postil.compiler.names.OuterScopes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Refuses a bare {@code Container} whose meaning an added container has changed. */
public final class HiddenClasses {
  private final Trees trees;
  private final OuterScopes scopes;
  private final Reporter reporter;
  private final List<TreePath> annotations = new ArrayList<>();

  public HiddenClasses(JavacTask task, Reporter reporter) {
    this.trees = Trees.instance(task);
    this.scopes = new OuterScopes(trees, task.getElements(), Containers.NAME);
    this.reporter = reporter;
  }

  /** Notes the declaration of an annotation that has been given a container. */
  void add(TreePath annotation) {
    annotations.add(annotation);
  }

  /** Checks what is resolved before analysis, which an error from the wrong class may prevent. */
  public void checkDeclarations() {
    Set<CompilationUnitTree> units = new LinkedHashSet<>();
    annotations.forEach(annotation -> units.add(annotation.getCompilationUnit()));
    units.forEach(unit -> check(new TreePath(unit)));
  }

  /** Checks the resolved names under {@code root}, since any class may inherit a container. */
  public void check(TreePath root) {
    if (annotations.isEmpty()) {
      return;
    }
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
        // Asking for the element of a name that has no type yet would analyze its class too early.
        if (name.getName().contentEquals(Containers.NAME)
            && trees.getTypeMirror(getCurrentPath()) != null
            && trees.getElement(getCurrentPath()) instanceof TypeElement meant
            && isAdded(meant)) {
          refuseIfHiding(meant, getCurrentPath());
        }
        return null;
      }
    }.scan(root, null);
  }

  private boolean isAdded(TypeElement container) {
    return annotations.stream()
        .map(trees::getElement)
        .anyMatch(owner -> owner != null && owner.equals(container.getEnclosingElement()));
  }

  private void refuseIfHiding(TypeElement container, TreePath name) {
    List<TypeElement> members = scopes.membersAround(name);
    if (!members.contains(container)) {
      return; // The file imports it.
    }
    List<TypeElement> candidates = new ArrayList<>(members);
    candidates.removeIf(container::equals);
    scopes.inUnit(name.getCompilationUnit()).stream().findFirst().ifPresent(candidates::add);
    if (!candidates.isEmpty() && !candidates.get(0).equals(container)) {
      TypeElement hidden = candidates.get(0);
      boolean hasNoLongerName = hidden.getQualifiedName().contentEquals(Containers.NAME);
      Problem problem =
          hasNoLongerName ? Problem.CONTAINER_HIDES_FOR_GOOD : Problem.CONTAINER_HIDES;
      reporter.error(name, problem, container, hidden);
    }
  }
}

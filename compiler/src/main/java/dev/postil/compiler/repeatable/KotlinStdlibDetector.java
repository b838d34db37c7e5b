package dev.postil.compiler.repeatable;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.RequiresTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.postil.compiler.javac.JavacInternals;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.ModuleElement.RequiresDirective;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Whether a source file that is not yet entered can name Kotlin's {@code RepeatableContainer}. */
public final class KotlinStdlibDetector {
  static final String MARKER = "kotlin.jvm.internal.RepeatableContainer";
  private static final String MODULE = "kotlin.stdlib";

  private final Trees trees;
  private final JavacInternals internals;
  private final List<TreePath> declarations = new ArrayList<>();
  private final List<ModuleElement> compiled = new ArrayList<>();

  public KotlinStdlibDetector(Trees trees, JavacInternals internals) {
    this.trees = trees;
    this.internals = internals;
  }

  /** Notes the module of a unit that is about to be entered. */
  public void addModuleOf(CompilationUnitTree unit) {
    ModuleElement module = internals.moduleOf(unit);
    if (module != null && !compiled.contains(module)) {
      compiled.add(module);
    }
    if (unit.getModule() != null) {
      declarations.add(new TreePath(new TreePath(unit), unit.getModule()));
    }
  }

  boolean isMarkerVisibleIn(CompilationUnitTree unit) {
    ModuleElement module = moduleOf(unit);
    if (module == null) {
      return false;
    }
    // Before Java 9 javac uses a module with no name that does not count as unnamed.
    return isCalled(module, "")
        ? internals.isOnPath(MARKER)
        : requiredBy(module).stream().anyMatch(each -> isCalled(each, MODULE));
  }

  /** A file that javac reads on demand has no module yet; look among the required ones. */
  private @Nullable ModuleElement moduleOf(CompilationUnitTree unit) {
    ModuleElement chosen = internals.moduleOf(unit);
    if (chosen != null) {
      return chosen;
    }
    String name = internals.moduleNameOf(unit);
    List<ModuleElement> reached = new ArrayList<>(compiled);
    for (int i = 0; i < reached.size(); i++) {
      ModuleElement module = reached.get(i);
      if (name == null || isCalled(module, name)) {
        return module;
      }
      requiredBy(module).stream().filter(each -> !reached.contains(each)).forEach(reached::add);
    }
    return null;
  }

  private List<ModuleElement> requiredBy(ModuleElement module) {
    // A module that comes from source shows no directives until it is entered.
    for (TreePath declaration : declarations) {
      if (module.equals(trees.getElement(declaration))) {
        return requiredIn(declaration);
      }
    }
    return ElementFilter.requiresIn(module.getDirectives()).stream()
        .map(RequiresDirective::getDependency)
        .toList();
  }

  private List<ModuleElement> requiredIn(TreePath declaration) {
    List<ModuleElement> required = new ArrayList<>();
    for (DirectiveTree directive : ((ModuleTree) declaration.getLeaf()).getDirectives()) {
      if (directive instanceof RequiresTree requires
          && trees.getElement(new TreePath(declaration, requires.getModuleName()))
              instanceof ModuleElement module) {
        required.add(module);
      }
    }
    return required;
  }

  private static boolean isCalled(ModuleElement module, String name) {
    return module.getQualifiedName().contentEquals(name);
  }
}

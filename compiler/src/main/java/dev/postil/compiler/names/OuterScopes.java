package dev.postil.compiler.names;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.ModuleElement.RequiresDirective;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * The entered classes of one simple name that are in scope but for shadowing (JLS 6.3, 7.5), local
 * classes aside. javac's own scopes list all their classes, which would load each of them.
 */
public record OuterScopes(Trees trees, Elements elements, String name) {
  /** Those that the classes around {@code place} declare or inherit, nearest first. */
  public List<TypeElement> membersAround(TreePath place) {
    List<TypeElement> found = new ArrayList<>();
    for (TreePath path = place; path.getParentPath() != null; path = path.getParentPath()) {
      if (path.getParentPath().getLeaf() instanceof ClassTree around
          && around.getMembers().contains(path.getLeaf())
          && trees.getElement(path.getParentPath()) instanceof TypeElement type) {
        membersOf(type).forEach(found::add);
      }
    }
    return found;
  }

  /** Those that {@code unit} imports by name, then its package's, then those imported on demand. */
  public List<TypeElement> inUnit(CompilationUnitTree unit) {
    String home = Syntax.dotted(unit.getPackageName());
    List<TypeElement> found = new ArrayList<>();
    List<TypeElement> onDemand = new ArrayList<>();
    for (ImportTree declaration : unit.getImports()) {
      String imported = Syntax.dotted(declaration.getQualifiedIdentifier());
      String qualifier = imported.substring(0, Math.max(0, imported.lastIndexOf('.')));
      if (imported.endsWith("." + name)) {
        in(qualifier).forEach(found::add);
      } else if (imported.endsWith(".*")) {
        in(qualifier).filter(type -> isImported(type, home)).forEach(onDemand::add);
      } else {
        ModuleElement module = elements.getModuleElement(imported);
        if (module != null) {
          exportedBy(module).filter(type -> isImported(type, home)).forEach(onDemand::add);
        }
      }
    }
    inPackage(home).forEach(found::add);
    found.addAll(onDemand);
    return found;
  }

  private Stream<TypeElement> in(String packageOrClass) {
    TypeElement type = elements.getTypeElement(packageOrClass);
    return type == null ? inPackage(packageOrClass) : membersOf(type);
  }

  private Stream<TypeElement> inPackage(String packageName) {
    return Stream.ofNullable(
        elements.getTypeElement(packageName.isEmpty() ? name : packageName + "." + name));
  }

  private Stream<TypeElement> membersOf(TypeElement type) {
    return ElementFilter.typesIn(elements.getAllMembers(type)).stream()
        .filter(member -> member.getSimpleName().contentEquals(name));
  }

  private Stream<TypeElement> exportedBy(ModuleElement module) {
    return Stream.concat(
        ElementFilter.exportsIn(module.getDirectives()).stream()
            .filter(export -> export.getTargetModules() == null)
            .flatMap(export -> inPackage(export.getPackage().getQualifiedName().toString())),
        ElementFilter.requiresIn(module.getDirectives()).stream()
            .filter(RequiresDirective::isTransitive)
            .flatMap(requires -> exportedBy(requires.getDependency())));
  }

  private boolean isImported(TypeElement type, String home) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        || (!type.getModifiers().contains(Modifier.PRIVATE)
            && elements.getPackageOf(type).getQualifiedName().contentEquals(home));
  }
}

package dev.postil.compiler.lookup;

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
 * Finds the classes of one simple name that are in scope, shadowed or not (JLS 6.3, 7.5), except
 * local classes. javac's own scopes can only list all their classes, which loads each of them.
 */
public record ClassesInScope(Trees trees, Elements elements, String name) {
  /** The members, inherited too, of the classes that enclose {@code place}, nearest first. */
  public List<TypeElement> inEnclosingClasses(TreePath place) {
    List<TypeElement> found = new ArrayList<>();
    for (TreePath path = place; path.getParentPath() != null; path = path.getParentPath()) {
      if (path.getParentPath().getLeaf() instanceof ClassTree enclosing
          && enclosing.getMembers().contains(path.getLeaf())
          && trees.getElement(path.getParentPath()) instanceof TypeElement type) {
        membersOf(type).forEach(found::add);
      }
    }
    return found;
  }

  /** The classes imported by name, then that of the package, then those imported on demand. */
  public List<TypeElement> inUnit(CompilationUnitTree unit) {
    String unitPackage = SyntaxTrees.qualifiedName(unit.getPackageName());
    List<TypeElement> found = new ArrayList<>();
    List<TypeElement> onDemand = new ArrayList<>();
    for (ImportTree declaration : unit.getImports()) {
      String imported = SyntaxTrees.qualifiedName(declaration.getQualifiedIdentifier());
      String qualifier = imported.substring(0, Math.max(0, imported.lastIndexOf('.')));
      if (imported.endsWith("." + name)) {
        in(qualifier).forEach(found::add);
      } else if (imported.endsWith(".*")) {
        in(qualifier).filter(type -> isImported(type, unitPackage)).forEach(onDemand::add);
      } else {
        ModuleElement module = elements.getModuleElement(imported);
        if (module != null) {
          exportedBy(module).filter(type -> isImported(type, unitPackage)).forEach(onDemand::add);
        }
      }
    }
    inPackage(unitPackage).forEach(found::add);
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

  private boolean isImported(TypeElement type, String unitPackage) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        || (!type.getModifiers().contains(Modifier.PRIVATE)
            && elements.getPackageOf(type).getQualifiedName().contentEquals(unitPackage));
  }
}

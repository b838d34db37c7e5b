package dev.postil.compiler.literal;

import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.ModuleElement.ExportsDirective;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Which classes a generated top-level class in {@code targetPackage} can name (JLS 6.6.1). */
record Accessibility(Elements elements, PackageElement targetPackage) {
  boolean allows(TypeElement type) {
    PackageElement theirs = elements.getPackageOf(type);
    if (!isSame(theirs, targetPackage)) {
      return isPublic(type) && isExported(theirs);
    }
    for (Element level = type; level instanceof TypeElement; level = level.getEnclosingElement()) {
      if (level.getModifiers().contains(Modifier.PRIVATE)) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@code type} is in a compact source file, so no other file can name it (JLS 8.1.8). */
  boolean isInCompactFile(TypeElement type) {
    if (type.getEnclosingElement() instanceof TypeElement enclosing) {
      return isInCompactFile(enclosing);
    }
    if (!elements.getPackageOf(type).isUnnamed()) {
      return false;
    }
    ModuleElement module = elements.getModuleOf(type);
    return module != null && !type.equals(elements.getTypeElement(module, type.getSimpleName()));
  }

  /** Whether {@code type} and all classes around it are public. */
  static boolean isPublic(TypeElement type) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement enclosing) || isPublic(enclosing));
  }

  private boolean isExported(PackageElement theirs) {
    ModuleElement module = elements.getModuleOf(theirs);
    ModuleElement ours = elements.getModuleOf(targetPackage);
    if (module == null || module.isUnnamed() || module.equals(ours)) {
      return true;
    }
    for (ExportsDirective export : ElementFilter.exportsIn(module.getDirectives())) {
      if (isSame(export.getPackage(), theirs)) {
        return export.getTargetModules() == null || export.getTargetModules().contains(ours);
      }
    }
    return elements.isAutomaticModule(module);
  }

  private static boolean isSame(PackageElement one, PackageElement other) {
    return one.getQualifiedName().contentEquals(other.getQualifiedName());
  }
}

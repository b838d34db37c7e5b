package dev.postil.compiler.literal;

import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.ModuleElement.ExportsDirective;
import javax.lang.model.element.ModuleElement.RequiresDirective;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Which classes a generated top-level class in {@code targetPackage} can name (JLS 6.6.1). */
record Accessibility(Elements elements, PackageElement targetPackage) {
  boolean allows(TypeElement type) {
    PackageElement theirs = elements.getPackageOf(type);
    // Other languages allow names that are keywords in Java.
    if (!SourceVersion.isName(type.getQualifiedName()) || !isVisibleInModule(type)) {
      return false;
    }
    if (!isSame(theirs, targetPackage)) {
      return isPublic(type) && !theirs.isUnnamed();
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

  /**
   * Whether the target's module reads that of {@code type}, and is exported its package (JLS 7.3).
   */
  boolean isVisibleInModule(TypeElement type) {
    PackageElement theirs = elements.getPackageOf(type);
    ModuleElement module = elements.getModuleOf(theirs);
    ModuleElement ours = elements.getModuleOf(targetPackage);
    if (module == null || module.equals(ours)) {
      return true;
    }
    // javac's look-up also knows of --add-reads and automatic modules; ecj's finds nothing.
    PackageElement seen = elements.getPackageElement(ours, theirs.getQualifiedName());
    boolean reads =
        ours.isUnnamed()
            || (seen != null && module.equals(elements.getModuleOf(seen)))
            || requires(ours, module, true);
    return reads && (module.isUnnamed() || isExported(theirs, module, ours));
  }

  private static boolean requires(ModuleElement module, ModuleElement other, boolean direct) {
    return other.getQualifiedName().contentEquals("java.base")
        || ElementFilter.requiresIn(module.getDirectives()).stream()
            .filter(requires -> direct || requires.isTransitive())
            .map(RequiresDirective::getDependency)
            .anyMatch(required -> required.equals(other) || requires(required, other, false));
  }

  private boolean isExported(PackageElement theirs, ModuleElement module, ModuleElement ours) {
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

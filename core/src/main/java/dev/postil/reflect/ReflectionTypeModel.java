package dev.postil.reflect;

import static java.util.Objects.requireNonNull;

import dev.postil.generics.Signature;
import dev.postil.search.TypeModel;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hierarchy and generics of live classes. */
class ReflectionTypeModel implements TypeModel<AnnotatedElement> {
  @Override
  public ElementKind elementKind(AnnotatedElement element) {
    if (element instanceof Class) {
      return ElementKind.TYPE;
    }
    if (element instanceof Method
        || (element instanceof ClassFileMethod method && !method.name().startsWith("<"))) {
      return ElementKind.METHOD;
    }
    return element instanceof Parameter || element instanceof ClassFileMethod.Parameter
        ? ElementKind.PARAMETER
        : ElementKind.OTHER;
  }

  @Override
  public String name(AnnotatedElement element) {
    return element instanceof Class<?> type ? type.getName() : ((Member) element).getName();
  }

  @Override
  public AnnotatedElement owner(AnnotatedElement element) {
    return requireNonNull(enclosingElement(element));
  }

  @Override
  public int modifiers(AnnotatedElement element) {
    return element instanceof Class<?> type
        ? type.getModifiers()
        : ((Member) element).getModifiers();
  }

  @Override
  public @Nullable AnnotatedElement superclass(AnnotatedElement element) {
    if (element instanceof UnloadedAnnotatedElement unloaded) {
      return unloaded.superclass();
    }
    return element instanceof Class<?> type ? type.getSuperclass() : null;
  }

  @Override
  public List<AnnotatedElement> hierarchyOfOther(AnnotatedElement element) {
    return element instanceof UnloadedAnnotatedElement unloaded
        ? unloaded.hierarchy()
        : List.of(element);
  }

  @Override
  public List<AnnotatedElement> interfaces(AnnotatedElement type) {
    return List.of(((Class<?>) type).getInterfaces());
  }

  @Override
  public boolean samePackage(AnnotatedElement type, AnnotatedElement other) {
    Class<?> first = (Class<?>) type;
    Class<?> second = (Class<?>) other;
    return first.getClassLoader() == second.getClassLoader()
        && first.getPackageName().equals(second.getPackageName());
  }

  @Override
  public List<AnnotatedElement> methods(AnnotatedElement element) {
    Class<?> type = (Class<?>) element;
    try {
      return List.of(type.getDeclaredMethods());
    } catch (NoClassDefFoundError missing) {
      List<AnnotatedElement> methods = new ArrayList<>();
      for (ClassFileMethod method : classFileOf(type, missing).methods()) {
        if (elementKind(method) == ElementKind.METHOD) {
          methods.add(method);
        }
      }
      return methods;
    }
  }

  private static ClassFileFallback classFileOf(Class<?> type, Throwable missing) {
    ClassFileFallback classFile = ClassFileFallback.of(type);
    if (classFile == null) {
      throw ClassFileFallback.cannotSearch("methods", type, missing);
    }
    return classFile;
  }

  @Override
  public List<AnnotatedElement> parameters(AnnotatedElement method) {
    return method instanceof ClassFileMethod read
        ? read.parameters()
        : List.of(((Executable) method).getParameters());
  }

  @Override
  public List<String> erasedParameters(AnnotatedElement method) {
    if (method instanceof ClassFileMethod read) {
      return read.parameterTypes();
    }
    List<String> names = new ArrayList<>();
    for (Class<?> type : ((Executable) method).getParameterTypes()) {
      names.add(type.getTypeName());
    }
    return names;
  }

  @Override
  public String memberType(AnnotatedElement member) {
    return member instanceof ClassFileMethod read
        ? read.returnType()
        : ((Method) member).getReturnType().getTypeName();
  }

  @Override
  public @Nullable Signature signature(AnnotatedElement element) {
    if (element instanceof ClassFileMethod read) {
      return Signature.parse(read.signature());
    }
    return element instanceof GenericDeclaration declaration
        ? ReflectionSignatures.of(declaration)
        : null;
  }

  @Override
  public @Nullable AnnotatedElement enclosingElement(AnnotatedElement element) {
    if (element instanceof Class<?> type) {
      AnnotatedElement method = enclosingMethod(type);
      return method != null ? method : type.getEnclosingClass();
    } else if (element instanceof Member member) {
      return member.getDeclaringClass();
    } else if (element instanceof Parameter parameter) {
      return parameter.getDeclaringExecutable();
    } else if (element instanceof RecordComponent component) {
      return component.getDeclaringRecord();
    } else if (element instanceof TypeVariable<?> variable) {
      return variable.getGenericDeclaration();
    }
    return element instanceof ClassFileMethod.Parameter parameter ? parameter.method() : null;
  }

  private static @Nullable AnnotatedElement enclosingMethod(Class<?> type) {
    try {
      Method method = type.getEnclosingMethod();
      return method != null ? method : type.getEnclosingConstructor();
    } catch (NoClassDefFoundError | TypeNotPresentException missing) {
      return classFileOf(type.getEnclosingClass(), missing)
          .method(classFileOf(type, missing).enclosingMethod());
    } catch (InternalError methodNotFound) {
      return null; // Inlining or shrinking removed the method, so the class is the nearest.
    }
  }

  @Override
  public List<AnnotatedElement> packageAndModule(AnnotatedElement outermost) {
    if (outermost instanceof Class<?> type && type.getPackage() != null) {
      return List.of(type.getPackage(), type.getModule());
    }
    Module module = outermost instanceof Package given ? moduleOf(given) : null;
    return module == null ? List.of() : List.of(module);
  }

  /** A {@code Package} does not tell its module, so this looks in the layers that it can reach. */
  private static @Nullable Module moduleOf(Package given) {
    List<ModuleLayer> layers = new ArrayList<>(List.of(ModuleLayer.boot()));
    for (Annotation annotation : given.getAnnotations()) {
      ModuleLayer layer = annotation.annotationType().getModule().getLayer();
      if (layer != null) {
        layers.add(layer);
      }
    }
    for (ModuleLayer layer : layers) {
      for (Module module : layer.modules()) {
        ClassLoader loader = module.getClassLoader();
        if (module.getPackages().contains(given.getName())
            && (loader == null || given.equals(loader.getDefinedPackage(given.getName())))) {
          return module;
        }
      }
    }
    return null;
  }

  @Override
  public List<AnnotatedElement> enclosingElements(AnnotatedElement element) {
    return element instanceof UnloadedAnnotatedElement unloaded
        ? unloaded.enclosingElements()
        : TypeModel.super.enclosingElements(element);
  }
}

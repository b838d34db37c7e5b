package dev.postil.reflect;

import dev.postil.generics.Signature;
import dev.postil.search.TypeModel;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hierarchy and generics of live classes. */
class ReflectionTypeModel implements TypeModel<AnnotatedElement> {
  @Override
  public ElementKind elementKind(AnnotatedElement element) {
    if (element instanceof Class) {
      return ElementKind.TYPE;
    }
    if (element instanceof Method) {
      return ElementKind.METHOD;
    }
    return element instanceof Parameter ? ElementKind.PARAMETER : ElementKind.OTHER;
  }

  @Override
  public String name(AnnotatedElement element) {
    return element instanceof Class<?> type ? type.getName() : ((Member) element).getName();
  }

  @Override
  public AnnotatedElement owner(AnnotatedElement element) {
    return element instanceof Parameter parameter
        ? parameter.getDeclaringExecutable()
        : ((Member) element).getDeclaringClass();
  }

  @Override
  public int modifiers(AnnotatedElement element) {
    return element instanceof Class<?> type
        ? type.getModifiers()
        : ((Member) element).getModifiers();
  }

  @Override
  public @Nullable AnnotatedElement superclass(AnnotatedElement element) {
    if (element instanceof UnloadedElement unloaded) {
      return unloaded.superclass();
    }
    return element instanceof Class<?> type ? type.getSuperclass() : null;
  }

  @Override
  public List<AnnotatedElement> hierarchyOfOther(AnnotatedElement element) {
    return element instanceof UnloadedElement unloaded ? unloaded.hierarchy() : List.of(element);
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
  public List<AnnotatedElement> methods(AnnotatedElement type, String name) {
    List<Method> named = new ArrayList<>();
    for (Method method : ((Class<?>) type).getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        named.add(method);
      }
    }
    if (named.size() > 1) {
      named.sort(AnnotatedMembers.STABLE_ORDER);
    }
    return List.copyOf(named);
  }

  @Override
  public List<AnnotatedElement> parameters(AnnotatedElement method) {
    return List.of(((Executable) method).getParameters());
  }

  @Override
  public List<String> erasedParameters(AnnotatedElement method) {
    return Arrays.stream(((Executable) method).getParameterTypes())
        .map(Class::getTypeName)
        .toList();
  }

  @Override
  public String memberType(AnnotatedElement member) {
    return ((Method) member).getReturnType().getTypeName();
  }

  @Override
  public @Nullable Signature signature(AnnotatedElement element) {
    return element instanceof GenericDeclaration declaration
        ? ReflectionSignatures.of(declaration)
        : null;
  }

  @Override
  public @Nullable AnnotatedElement enclosingElement(AnnotatedElement element) {
    if (!(element instanceof Class<?> type)) {
      return element instanceof Member member ? member.getDeclaringClass() : null;
    }
    Executable method = type.getEnclosingMethod();
    if (method == null) {
      method = type.getEnclosingConstructor();
    }
    return method != null ? method : type.getEnclosingClass();
  }
}

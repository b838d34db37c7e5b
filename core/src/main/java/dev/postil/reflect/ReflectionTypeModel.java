package dev.postil.reflect;

import static java.util.Objects.requireNonNullElse;

import dev.postil.search.Shape;
import dev.postil.search.TypeModel;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.GenericSignatureFormatError;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The hierarchy and generics of live classes. */
class ReflectionTypeModel implements TypeModel<AnnotatedElement> {
  @Override
  public Role role(AnnotatedElement element) {
    if (element instanceof Class) {
      return Role.TYPE;
    }
    if (element instanceof Method) {
      return Role.METHOD;
    }
    return element instanceof Parameter ? Role.PARAMETER : Role.OTHER;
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
  public List<AnnotatedElement> relatives(AnnotatedElement element) {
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
  public List<Shape<AnnotatedElement>> genericParameters(AnnotatedElement element) {
    Method method = (Method) element;
    Type[] types = unlessMangled(method::getGenericParameterTypes, method.getParameterTypes());
    return Arrays.stream(types).map(ReflectionTypeModel::shape).toList();
  }

  @Override
  public boolean isGeneric(AnnotatedElement type) {
    return unlessMangled(() -> ((Class<?>) type).getTypeParameters().length > 0, false);
  }

  @Override
  public Map<Shape.Variable<AnnotatedElement>, Shape<AnnotatedElement>> typeArguments(
      AnnotatedElement element, AnnotatedElement supertype) {
    Class<?> type = (Class<?>) element;
    List<Type> written =
        new ArrayList<>(List.of(unlessMangled(type::getGenericInterfaces, new Type[0])));
    written.add(unlessMangled(type::getGenericSuperclass, Object.class));
    Map<Shape.Variable<AnnotatedElement>, Shape<AnnotatedElement>> arguments = new HashMap<>();
    for (Type each : written) {
      if (each instanceof ParameterizedType generic && generic.getRawType().equals(supertype)) {
        for (Type level = generic;
            level instanceof ParameterizedType owner;
            level = owner.getOwnerType()) {
          TypeVariable<?>[] variables = ((Class<?>) owner.getRawType()).getTypeParameters();
          for (int i = 0; i < variables.length; i++) {
            arguments.put(variable(variables[i]), shape(owner.getActualTypeArguments()[i]));
          }
        }
      }
    }
    return arguments;
  }

  @Override
  public Shape<AnnotatedElement> firstBound(Shape.Variable<AnnotatedElement> variable) {
    for (TypeVariable<?> each : ((GenericDeclaration) variable.declaration()).getTypeParameters()) {
      if (each.getName().equals(variable.name())) {
        return shape(unlessMangled(() -> each.getBounds()[0], Object.class));
      }
    }
    return shape(Object.class);
  }

  /** A signature that names a missing class, or that an obfuscator broke, counts as erased. */
  private static <T> T unlessMangled(Supplier<? extends @Nullable T> generic, T erased) {
    try {
      return requireNonNullElse(generic.get(), erased);
    } catch (TypeNotPresentException
        | MalformedParameterizedTypeException
        | GenericSignatureFormatError mangled) {
      return erased;
    }
  }

  private static Shape<AnnotatedElement> shape(@Nullable Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return variable(variable);
    }
    if (type instanceof GenericArrayType array) {
      return new Shape.ArrayOf<>(shape(array.getGenericComponentType()));
    }
    if (type instanceof ParameterizedType generic) {
      return shape(generic.getRawType());
    }
    return new Shape.Named<>((type instanceof Class<?> plain ? plain : Object.class).getTypeName());
  }

  private static Shape.Variable<AnnotatedElement> variable(TypeVariable<?> variable) {
    return new Shape.Variable<>(variable.getGenericDeclaration(), variable.getName());
  }
}

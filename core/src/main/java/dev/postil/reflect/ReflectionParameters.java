package dev.postil.reflect;

import dev.postil.search.ImplicitParameters;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.stream.Stream;

/**
 * The annotations of a loaded constructor's parameters. For an enum or a local class, the JDK takes
 * the table of the declared parameters for that of all, and so gives another's annotations or
 * throws.
 */
final class ReflectionParameters extends ImplicitParameters<AnnotatedElement> {
  private final Executable constructor;
  private final Class<?> owner;

  private ReflectionParameters(Executable constructor) {
    super(ReflectionAnnotationModel.INSTANCE, constructor);
    this.constructor = constructor;
    this.owner = constructor.getDeclaringClass();
  }

  static Annotation[] annotationsOf(Parameter parameter) {
    if (!(parameter.getDeclaringExecutable() instanceof Constructor<?> constructor)) {
      return parameter.getDeclaredAnnotations();
    }
    Annotation[][] table = constructor.getParameterAnnotations();
    int index =
        List.of(constructor.getParameters()).indexOf(parameter)
            - new ReflectionParameters(constructor).firstDeclared(table.length);
    return index >= 0 && index < table.length ? table[index] : new Annotation[0];
  }

  @Override
  protected boolean isInLocalClass() {
    return owner.isLocalClass() || owner.isAnonymousClass();
  }

  @Override
  protected boolean isKotlin() {
    return Stream.of(owner.getDeclaredAnnotations())
        .anyMatch(each -> each.annotationType().getName().equals("kotlin.Metadata"));
  }

  @Override
  protected List<Integer> parameterFlags() {
    return Stream.of(constructor.getParameters()).map(Parameter::getModifiers).toList();
  }

  @Override
  protected List<String> syntheticFields() {
    return Stream.of(owner.getDeclaredFields())
        .filter(field -> field.isSynthetic() && !Modifier.isStatic(field.getModifiers()))
        .map(Field::getName)
        .toList();
  }
}

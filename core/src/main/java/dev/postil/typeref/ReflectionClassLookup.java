package dev.postil.typeref;

import dev.postil.generics.Primitives;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Classes as reflection sees them. None is initialized.
 *
 * @param loader where names are looked up; null for the bootstrap loader
 */
public record ReflectionClassLookup(@Nullable ClassLoader loader) implements ClassLookup<Class<?>> {

  @Override
  public String name(Class<?> type) {
    return type.getName();
  }

  @Override
  public String sourceName(Class<?> type) {
    return Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
  }

  @Override
  public int typeParameterCount(Class<?> type) {
    return type.getTypeParameters().length;
  }

  @Override
  public @Nullable Class<?> component(Class<?> type) {
    return type.getComponentType();
  }

  @Override
  public @Nullable Class<?> outer(Class<?> type) {
    return Modifier.isStatic(type.getModifiers()) ? null : type.getDeclaringClass();
  }

  @Override
  public @Nullable Class<?> find(String name) {
    Class<?> primitive = Primitives.classOf(name);
    return primitive != null ? primitive : load(name, loader);
  }

  @Override
  public @Nullable Class<?> member(Class<?> owner, String name) {
    List<Class<?>> owners = new ArrayList<>(List.of(owner));
    for (int i = 0; i < owners.size(); i++) {
      Class<?> type = owners.get(i);
      Class<?> member = load(type.getName() + "$" + name, type.getClassLoader());
      if (member != null) {
        return member;
      }
      if (type.getSuperclass() != null) {
        owners.add(type.getSuperclass());
      }
      owners.addAll(List.of(type.getInterfaces()));
    }
    return null;
  }

  @Override
  public Class<?> arrayOf(Class<?> component) {
    return component.arrayType();
  }

  @Override
  public Class<?> marker(WildcardOrRawMarker marker) {
    return Objects.requireNonNull(
        load(marker.binaryName(), WildcardOrRawMarker.class.getClassLoader()), marker.binaryName());
  }

  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }
}

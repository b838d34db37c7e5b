package dev.postil.index.check.framework;

import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.Set;

/**
 * What the application's code and XML do by hand, in the place of an annotation. An index stores
 * none of it, so these defaults find nothing, and trust every library. {@code postil-check} looks.
 */
public interface Wiring {
  Wiring STORED = new Wiring() {};

  /** The classes that name a type, even if an index does not track it. */
  default List<ClassNode> naming(String type) {
    return List.of();
  }

  /** False if a library's class that names an annotation only holds the name. */
  default boolean mayLookUpAnnotations(ClassNode namer) {
    return true;
  }

  /** False if nothing gives a library's class the objects of a Spring bean. */
  default boolean mayReachBean(ClassNode namer, ClassNode bean) {
    return true;
  }

  default boolean isNamedInXml(String annotation) {
    return false;
  }

  /** Whether Spring XML has this method or constructor called on a bean. */
  default boolean isCalledByXml(MemberNode member) {
    return false;
  }

  /** The own methods that call a method or constructor; a class stands for its initializer. */
  default List<ElementNode> callers(MemberNode member) {
    return List.of();
  }

  /** Whether a Guice module gives a class a scope, or binds one object of it. */
  default boolean isScopedByModule(ClassNode type) {
    return false;
  }

  /** The classes that own code may hand to JUnit 4 to run. */
  default Set<ClassNode> testsRunByHand() {
    return Set.of();
  }

  /** Whether own code sets a variable of Spring's expression language. */
  default boolean definesVariable(String name) {
    return false;
  }
}

package dev.postil.check.validation;

import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import java.util.List;

/**
 * A place where validation of an object starts.
 *
 * @param site the parameter, method or class that asks for it
 * @param types the declared classes of the object; none if they are not known
 * @param groups as {@link Constraints#groups} names them, or {@link #ANY_GROUP}
 * @param runs whether it happens, given a provider. A yes says where, as in {@code at Shop.add()}.
 */
public record Trigger(
    Kind kind, ElementNode site, List<ClassNode> types, List<String> groups, Answer runs) {
  /** Stands for groups that are chosen at run time. */
  static final String ANY_GROUP = "*";

  /** Who validates. */
  public enum Kind {
    /** Spring's binder, for a handler's parameter. */
    REQUEST,
    /** Spring's method validation. */
    METHOD,
    /** Spring Boot, after it has bound properties. */
    PROPERTIES,
    /** The persistence provider, before it writes. */
    ENTITY,
    /** Own code, by a call of a validator. */
    CODE,
    /** Some other framework may. */
    OTHER
  }
}

package dev.postil.check.beans;

import dev.postil.check.path.Names;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import java.util.Locale;

/**
 * A definition that may give a bean.
 *
 * @param type the class of its instance, or the declared type where that is all that is known
 * @param definition the class or {@code @Bean} method whose annotations and type define it
 * @param origin what defines it, such as {@code ShopApplication's scan}
 * @param presence yes, perhaps under conditions, or unknown; never no
 */
public record Bean(
    Container container,
    ClassNode type,
    ElementNode definition,
    Kind kind,
    String name,
    String origin,
    Answer presence) {

  /** Who makes the instance. */
  public enum Kind {
    /** Spring calls its constructor. */
    COMPONENT,
    /** A {@code @Bean} method makes it, and Spring then injects and initialises it. */
    METHOD,
    /** A {@code FactoryBean} makes it. It is advised, but not injected. */
    PRODUCT,
    /** A library implements its interface, as Spring Data does. */
    INTERFACE
  }

  /** Its presence, with a reason such as {@code Checkout, a bean by ShopApplication's scan}. */
  public Answer described() {
    return presence.isYes()
        ? presence.because(Names.of(type) + ", a bean by " + origin)
        : presence.because(
            Names.of(type) + " may be a bean by " + origin + ", but " + presence.because());
  }

  /** The name that Spring gives a scanned class. */
  static String defaultName(ClassNode type) {
    String simple = Names.simple(type.name());
    return simple.length() > 1 && Character.isUpperCase(simple.charAt(1))
        ? simple
        : simple.substring(0, 1).toLowerCase(Locale.ROOT) + simple.substring(1);
  }
}

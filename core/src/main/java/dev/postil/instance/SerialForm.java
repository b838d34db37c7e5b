package dev.postil.instance;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * What a stream holds in place of an instance. Later releases must read it, so the name of this
 * class and its fields are fixed. It replaces a generated class, or the handler of a proxy.
 */
final class SerialForm implements Serializable {
  private static final long serialVersionUID = 1;

  private final Class<?> type;
  private final String[] names;

  /** For each name its value, or the exception that reading it throws. */
  @SuppressWarnings("serial") // Every type that a member can have is serializable.
  private final Object[] values;

  /** A proxy cannot replace itself in a stream, so this stands only for its handler. */
  private final boolean handler;

  SerialForm(InstanceFactory factory, Object[] values, boolean handler) {
    this.type = factory.type();
    this.names = new String[values.length];
    this.values = new Object[values.length];
    this.handler = handler;
    for (int i = 0; i < values.length; i++) {
      this.names[i] = factory.members()[i].name();
      this.values[i] =
          values[i] instanceof BrokenMember broken
              ? broken.exception()
              : ValueConversions.copyIfArray(values[i]);
    }
  }

  private Object readResolve() throws InvalidObjectException {
    if (type == null || !type.isAnnotation()) {
      throw new InvalidObjectException("Expected an annotation interface, but found " + type);
    }
    if (names == null || values == null || names.length != values.length) {
      throw new InvalidObjectException("The names and values of " + type + " do not pair up");
    }
    Map<String, Object> byName = new HashMap<>();
    for (int i = 0; i < names.length; i++) {
      byName.put(
          names[i], values[i] instanceof RuntimeException e ? BrokenMember.of(e) : values[i]);
    }
    InstanceFactory factory = InstanceFactory.of(type);
    Object[] usable = factory.convertLeniently(byName);
    return handler ? new ProxyHandler(factory, usable) : factory.instantiateLeniently(usable);
  }
}

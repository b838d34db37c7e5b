package dev.postil.instance;

import dev.postil.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.util.Map;

/** The two ways in which Postil implements an annotation, so that one test can run on both. */
enum Implementation {
  GENERATED,
  PROXY;

  static Implementation behind(Object instance) {
    if (Proxy.isProxyClass(instance.getClass())) {
      return PROXY;
    }
    if (instance.getClass().isHidden()) {
      return GENERATED;
    }
    throw new AssertionError("Postil did not make " + instance.getClass());
  }

  <A extends Annotation> A of(Class<A> type, Map<String, ?> values) {
    A generated = Annotations.of(type, values);
    InstanceFactory annotationInterface = InstanceFactory.of(type);
    return this == GENERATED
        ? generated
        : type.cast(
            ProxyHandler.instantiate(annotationInterface, annotationInterface.snapshot(generated)));
  }
}

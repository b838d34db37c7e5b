package dev.postil.index.check.framework;

import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The ways, other than an annotation, in which Spring calls a bean as it starts or stops. */
enum Lifecycle {
  START,
  STOP;

  private static final String S = "org.springframework.";

  /** Each method with the interface that declares it. */
  Map<String, String> callbacks() {
    return this == START
        ? Map.of(
            "afterPropertiesSet", S + "beans.factory.InitializingBean",
            "afterSingletonsInstantiated", S + "beans.factory.SmartInitializingSingleton",
            "start", S + "context.SmartLifecycle")
        : Map.of(
            "destroy", S + "beans.factory.DisposableBean",
            "close", "java.lang.AutoCloseable",
            "stop", S + "context.SmartLifecycle");
  }

  /** The member of {@code @Bean} that names the method. */
  String beanMember() {
    return this == START ? "initMethod" : "destroyMethod";
  }

  /** The annotation of this phase in the namespace that a method does not use. */
  List<String> annotationsBeside(MemberNode method, MetaAnnotations meta) {
    String name = this == START ? ".annotation.PostConstruct" : ".annotation.PreDestroy";
    return Stream.of("javax" + name, "jakarta" + name)
        .filter(each -> !meta.isOn(method, each))
        .toList();
  }
}

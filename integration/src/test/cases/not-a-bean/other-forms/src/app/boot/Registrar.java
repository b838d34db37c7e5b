package app.boot;

import app.bootstrap.Registered;

public class Registrar
    implements org.springframework.context.annotation.ImportBeanDefinitionRegistrar {
  @Override
  public void registerBeanDefinitions(
      org.springframework.core.type.AnnotationMetadata importer,
      org.springframework.beans.factory.support.BeanDefinitionRegistry registry) {
    registry.registerBeanDefinition(
        "listed",
        new org.springframework.beans.factory.support.RootBeanDefinition(Registered.class));
  }
}

package app;

import java.util.ServiceLoader;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;

@Component
public class Plugins {
  @Autowired private ApplicationContext context;

  public boolean format() {
    return ServiceLoader.load(Format.class, App.class.getClassLoader()).iterator().next().isReady();
  }

  public boolean codec() {
    Codec codec = ServiceLoader.load(Codec.class, App.class.getClassLoader()).iterator().next();
    context.getAutowireCapableBeanFactory().autowireBean(codec);
    return codec.isReady();
  }
}

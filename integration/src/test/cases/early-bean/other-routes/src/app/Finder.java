package app;

import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.stereotype.Component;

@Component
public class Finder extends Guard implements ApplicationContextAware {
  @Override
  public void setApplicationContext(ApplicationContext context) {
    context.getBean(Roles.class);
  }
}

package app.ops;

import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.stereotype.Component;

/** Boot makes it from spring.factories, so the stereotype is only idle. */
@Component
public class Listed implements ApplicationListener<ApplicationEvent> {
  public static volatile boolean heard;

  @Override
  public void onApplicationEvent(ApplicationEvent event) {
    heard = true;
  }
}

package app;

import java.util.function.Consumer;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.stereotype.Component;

@Component
public class Handed {
  @Value("${db.host}") String host;
  public String url;

  Handed(AutowireCapableBeanFactory factory) {
    prepare(this, factory::autowireBean);
    url = "db://" + host;
  }

  static void prepare(Object bean, Consumer<Object> injector) {
    injector.accept(bean);
  }
}

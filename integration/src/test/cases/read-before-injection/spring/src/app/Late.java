package app;

import jakarta.annotation.PostConstruct;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Late {
  @Value("host") String host;
  public final Supplier<String> lazy = this::address;
  public String url;

  @PostConstruct
  void start() { url = address(); }

  String address() { return "db://" + host; }
}

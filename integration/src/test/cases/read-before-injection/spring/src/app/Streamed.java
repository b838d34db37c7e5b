package app;

import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Streamed {
  @Value("host") String host;
  public final List<String> urls = List.of("db://").stream().map(scheme -> scheme + host).toList();
}

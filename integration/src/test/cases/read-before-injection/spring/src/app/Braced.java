package app;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Braced {
  @Value("host")
  String host;

  public List<String> urls =
      new ArrayList<>() {
        {
          add("db://" + host);
        }
      };
}

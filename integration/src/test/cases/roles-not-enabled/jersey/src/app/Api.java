package app;

import jakarta.ws.rs.core.Application;
import java.util.Set;

public class Api extends Application {
  @Override
  public Set<Class<?>> getClasses() { return Set.of(Office.class); }
}

package app;

import java.util.HashSet;
import java.util.Set;

public class Log {
  public static final Set<String> SEEN = new HashSet<>();
}

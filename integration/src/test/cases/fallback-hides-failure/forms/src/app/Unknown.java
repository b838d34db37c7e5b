package app;

import java.util.function.Predicate;

public class Unknown implements Predicate<Object> {
  @Override
  public boolean test(Object result) { return "unknown".equals(result); }
}

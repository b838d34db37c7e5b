package app;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;

@Dependent
public class Names {
  @Produces
  @Title
  String name() { return "Corner"; }
}

package app;

import jakarta.enterprise.context.Dependent;

@Dependent
public class Kettle extends Heater {
  @Wet
  public void boil() {}
}

package app;

import dev.postil.Instantiable;

class Requests {
  @Instantiable.For(Plain.class)
  @Instantiable.For(value = lib.Remote.class, name = Constants.LITERAL)
  static class Inner {}
}

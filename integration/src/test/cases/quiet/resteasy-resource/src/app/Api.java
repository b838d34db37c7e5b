package app;

import org.jboss.resteasy.spi.Dispatcher;

public class Api {
  public static void register(Dispatcher dispatcher) { dispatcher.getRegistry().addPerRequestResource(Office.class); }
}

package app;

import jakarta.validation.constraints.Max;

public class Mail {
  @Max(9) private int port;
  public void setPort(int port) { this.port = port; }
}

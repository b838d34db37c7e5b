package app;

import javax.validation.constraints.Max;

public class Pool {
  @Max(9) private int size;
  public void setSize(int size) { this.size = size; }
}

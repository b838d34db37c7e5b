package app;

import com.fasterxml.jackson.annotation.JsonIgnore;

public class Badge {
  public String name = "a";
  @JsonIgnore private int pCode = 201;
  public int getPCode() { return pCode; }
}

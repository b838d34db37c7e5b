package app;

import com.fasterxml.jackson.annotation.JsonProperty;

public class Reply {
  @JsonProperty("Code") private int Code;
  public int getCode() { return Code; }
}

package app;

import com.fasterxml.jackson.annotation.JsonIgnore;

public class Note {
  public String text;
  @net.minidev.json.annotate.JsonIgnore public String secret = "sesame";
  @JsonIgnore public String salt = "pepper";
}

package app;

import org.codehaus.jackson.annotate.JsonIgnore;
import org.codehaus.jackson.annotate.JsonProperty;

public class Card {
  @JsonIgnore public int pin;
  @JsonProperty("name") public String holder;
  @JsonProperty("number") public long number;
  @JsonIgnore @com.fasterxml.jackson.annotation.JsonIgnore public int code;
}

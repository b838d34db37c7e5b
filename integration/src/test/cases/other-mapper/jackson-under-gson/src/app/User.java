package app;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;

public class User {
  @JsonIgnore String password = "sesame";
  @JsonIgnore transient String session = "cookie";
  @JsonProperty("full_name") String name = "a";
  @JsonProperty("e_mail") @SerializedName("e_mail") String mail = "b";
  @JsonProperty("city") String city = "c";
  @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String pin = "1234";
  @JsonIgnore public String getGreeting() { return "hello"; }
  @JsonProperty("initial") public char getInitial() { return name.charAt(0); }
  public String show() { return new Gson().toJson(this); }
}

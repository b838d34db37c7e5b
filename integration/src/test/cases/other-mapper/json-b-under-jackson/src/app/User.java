package app;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.annotations.SerializedName;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;

public class User {
  @JsonbTransient public String password = "sesame";
  @JsonbTransient @JsonIgnore public String session = "cookie";
  @JsonbTransient private String salt = "pepper";
  @JsonbProperty("full_name") public String name = "a";
  @SerializedName("e_mail") public String mail = "b";
  public String show() throws Exception { return new ObjectMapper().writeValueAsString(this); }
}

package app;

import com.google.gson.GsonBuilder;
import com.google.gson.annotations.Expose;
import com.google.gson.annotations.Since;

public class Login {
  @Expose(serialize = false) String password = "sesame";
  @Expose String user = "ada";
  @Expose(serialize = false) transient String salt = "pepper";
  @Since(2) String token = "later";
  public String show() { return new GsonBuilder().setVersion(1).create().toJson(this); }
}

package app;

import com.google.gson.GsonBuilder;
import com.google.gson.annotations.Expose;
import com.google.gson.annotations.Until;

public class Login {
  @Expose(serialize = false) String password = "sesame";
  @Expose @Until(1) String hint = "earlier";
  public String show() { return new GsonBuilder().excludeFieldsWithoutExposeAnnotation().create().toJson(this); }
}

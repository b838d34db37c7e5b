package app;

import com.google.gson.Gson;
import com.google.gson.annotations.Expose;
import com.google.gson.annotations.SerializedName;

public class Parcel {
  @SerializedName("weight_g") transient int weight = 250;
  @SerializedName("kind") static String type = "box";
  @SerializedName("width_mm") volatile int width = 90;
  @Expose(serialize = false, deserialize = false) transient String route = "north";
  Speed speed = Speed.FAST;
  public String show() { return new Gson().toJson(this); }
}

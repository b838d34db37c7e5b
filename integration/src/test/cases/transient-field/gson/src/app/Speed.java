package app;

import com.google.gson.annotations.SerializedName;

public enum Speed {
  @SerializedName("express") FAST
}

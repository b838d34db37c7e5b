package app;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.util.*;

@JsonIgnoreProperties("secrte")
public class Report {
  public int secret = 401;
  @JsonIgnore private int password = 402;
  @JsonInclude(JsonInclude.Include.ALWAYS) private int hidden = 403;
  @JsonFormat(pattern = "0.00") public int price = 404;
  @JsonInclude(JsonInclude.Include.NON_NULL) public int zero;
  @JsonUnwrapped public List<Integer> parts = List.of();
  @JsonProperty("named") int plain;
  public Code code = new Code();
  public Kind kind = Kind.DAILY;
  @JsonSerialize(using = ToStringSerializer.class) public Place place = new Place();
  @JsonBackReference public Owner owner = new Owner();
  public Totals totals = new Totals();
  public Map<Key, String> byKey = Map.of(new Key(), "");

  public Pair pair = new Pair();
  public Sorted sorted = new Sorted();
  public Unsorted unsorted = new Unsorted();

  public int getPwd() { return password; }
  @JsonProperty("shared") public static int getTotal() { return 0; }

  static class Code {
    @JsonProperty("digits") int number;
    @JsonValue String text() { return "a"; }
  }

  @JsonTypeName("daily")
  enum Kind {
    @JsonIgnore DAILY;
    @SerializedName("days") int length;
  }

  static class Place { @JsonProperty("town") String city; }
  static class Owner { @JsonProperty("login") String user; }
  static class Totals extends HashMap<String, Integer> { @JsonProperty("sum") int all; }
  static class Key { @JsonProperty("serial") int id; }
  @JsonFormat(shape = JsonFormat.Shape.ARRAY) static class Pair { @JsonProperty("left") public int first; }
  @JsonPropertyOrder({"b", "renamed"}) static class Sorted { @JsonProperty("renamed") int a = 1; public int b = 2; }
  @JsonPropertyOrder({"dd", "c"}) static class Unsorted { public int c = 3; public int d = 4; }

  public String json() throws Exception { return new ObjectMapper().writeValueAsString(this) + new Gson().toJson(kind); }
}

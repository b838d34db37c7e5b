import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String json = new Parcel().show();
    say(json.contains("weight_g"), "app.Parcel#weight");
    say(json.contains("kind"), "app.Parcel#type");
    say(json.contains("width_mm"), "app.Parcel#width");
    say(!json.contains("north"), "app.Parcel#route");
    say(json.contains("express"), "app.Speed#FAST");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

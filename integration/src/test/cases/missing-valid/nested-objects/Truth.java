import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String faults = new Desk().faults(new Order());
    say(faults.contains("address"), "app.Order#address|app.Address#street");
    say(faults.contains("lines"), "app.Order#lines|app.Counted#count");
    say(faults.contains("fees"), "app.Order#fees|app.Fee#cents");
    say(faults.contains("phones"), "app.Buyer#phones|app.Phone#number");
    say(faults.contains("gifts"), "app.Order#gifts|app.Gift#card|app.Gift#order");
    say(faults.contains(" cents"), "app.Order#payment|app.Payment#cents");
    String shelf = new Shelf().faults();
    say(shelf.contains("isbn"), "app.Shelf#rows|app.Shelf$Book#isbn");
    say(shelf.contains("track"), "app.Shelf#racks|app.Shelf$Disc#track");
    say(shelf.contains("text"), "app.Shelf#labels|app.Shelf$Label#text");
    say(shelf.contains("size"), "app.Shelf#holder|app.Shelf$Clip#size");
    say(shelf.contains("ink"), "app.Shelf$Box#content|app.Shelf$Pen#ink");
    say(shelf.contains("scale"), "app.Shelf#maps|app.Shelf$Chart#scale");
    say(shelf.contains("bulb"), "app.Shelf#lamp|app.Shelf$Lamp#bulb");
    ignored(shelf.contains("title"), "app.Shelf#title");
    ignored(shelf.contains("notes"), "app.Shelf#notes");
    ignored(shelf.contains("tags"), "app.Shelf#tags");
  }

  /** For an annotation that no rule reports, and that explain must not call in effect. */
  static void ignored(boolean works, String element) {
    if (works) throw new AssertionError(element + " works");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

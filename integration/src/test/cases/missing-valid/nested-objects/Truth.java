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
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

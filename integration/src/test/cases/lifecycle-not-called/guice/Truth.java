import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    Main.start();
    say(Log.SEEN.contains("load"), "app.Cache#load");
    say(Log.SEEN.contains("open"), "app.Pool#open");
    say(Log.SEEN.contains("warm"), "app.Pool#warm");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

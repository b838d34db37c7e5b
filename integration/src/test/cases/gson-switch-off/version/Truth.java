import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String json = new Login().show();
    say(!json.contains("sesame"), "app.Login#password");
    say(!json.contains("earlier"), "app.Login#hint");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

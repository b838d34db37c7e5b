import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String json = new User().show();
    say(!json.contains("sesame"), "app.User#password");
    say(json.contains("full_name"), "app.User#name");
    say(json.contains("e_mail"), "app.User#mail");
    say(!json.contains("cookie"), "app.User#session");
    say(!json.contains("pepper"), "app.User#salt");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

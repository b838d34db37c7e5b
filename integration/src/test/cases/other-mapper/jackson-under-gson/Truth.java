import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String json = new User().show();
    say(!json.contains("sesame"), "app.User#password");
    say(json.contains("full_name"), "app.User#name");
    say(!json.contains("cookie"), "app.User#session");
    say(json.contains("e_mail"), "app.User#mail");
    say(json.contains("city"), "app.User#city");
    say(!json.contains("hello"), "app.User#getGreeting");
    say(!json.contains("1234"), "app.User#pin");
    say(json.contains("initial"), "app.User#getInitial");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

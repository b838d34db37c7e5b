import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    User user = new User();
    say(!user.json().contains("sesame"), "app.User#password");
    say(user.json().contains("full_name") && user.xml().contains("<full-name>"), "app.User#name");
    say(user.xml().contains("<member>"), "app.User");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    User user = new User();
    say(!user.json().contains("sesame"), "app.User#password");
    say(user.json().contains("full_name") && user.xml().contains("<full-name>"), "app.User#name");
    say(user.xml().contains("<member>"), "app.User");
    String json = new Card().json();
    String xml = new Card().xml();
    ignored(json.contains("unseen"), "app.Card#hidden");
    ignored(json.contains("passing"), "app.Card#cache");
    ignored(!json.contains("true"), "app.Card#isOpen");
    ignored(!xml.contains("501"), "app.Card#pin");
    ignored(xml.contains("circuit"), "app.Card$Chip");
  }

  /** For an annotation that no rule reports, and that explain must not call in effect. */
  static void ignored(boolean works, String element) {
    if (works) throw new AssertionError(element + " works");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String json = AccountKt.show();
    say(!json.contains("true"), "app.Account#isAdmin");
    say(!json.contains("102"), "app.Account#pCode");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String json = new tools.jackson.databind.ObjectMapper().writeValueAsString(new Account());
    say(!json.contains("true"), "app.Account#isAdmin");
    say(!json.contains("102"), "app.Account#pCode");
    say(!json.contains("103"), "app.Account#ID");
    say(!json.contains("104"), "app.Account#Total");
    say(!json.contains("ETag"), "app.Account#eTag");
    say(!json.contains("106"), "app.Account#isbn");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String json = Api.show();
    say(count(json, "101") == 0, "app.Person#ID");
    say(count(json, "true") == 0, "app.Account#isAdmin");
    say(count(json, "102") == 0, "app.Account#pCode");
    say(count(json, "103") == 1, "app.Account#Total");
    say(count(json, "104") == 0, "app.Account#aPin");
    say(count(json, "105") == 1, "app.Account#nCents");
    say(count(json, "false") == 0, "app.Account#isLocked");
    say(!json.contains("key"), "app.Account#key");
    say(count(json, "106") == 0, "app.Account#xRank");
    say(count(json, "107") == 0, "app.Account#yRank");
    say(count(json, "108") == 1, "app.Account#zRank");
    say(count(json, "109") == 1, "app.Account#qRank");
    say(count(json, "110") == 0, "app.Account#level");
    say(count(json, "111") == 0, "app.Account#mMark");
    say(count(json, "201") == 0, "app.Badge#pCode");
    say(Api.reply("{\"Code\":7}").getCode() == 7, "app.Reply#Code");
  }

  static int count(String json, String value) {
    return json.split(value, -1).length - 1;
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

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
    String staff = new Staff().json();
    say(!staff.contains("chief"), "app.Staff");
    say(!staff.contains("301"), "app.Staff#badge_no");
    say(!staff.contains(":302"), "app.Staff#uId");
    say(!staff.contains("null"), "app.Staff#eMail");
    String report = new Report().json();
    say(report.contains("named"), "app.Report#plain");
    ignored(report.contains("login"), "app.Report$Owner#user");
    ignored(report.contains("sum"), "app.Report$Totals#all");
    ignored(report.contains("serial"), "app.Report$Key#id");
    ignored(!report.contains("401"), "app.Report");
    ignored(!report.contains("402"), "app.Report#password");
    ignored(report.contains("403"), "app.Report#hidden");
    ignored(report.contains("404.00"), "app.Report#price");
    ignored(!report.contains("zero"), "app.Report#zero");
    ignored(!report.contains("parts"), "app.Report#parts");
    ignored(report.contains("shared"), "app.Report#getTotal");
    ignored(report.contains("digits"), "app.Report$Code#number");
    ignored(report.contains("daily"), "app.Report$Kind");
    ignored(!report.contains("DAILY"), "app.Report$Kind#DAILY");
    ignored(report.contains("days"), "app.Report$Kind#length");
    ignored(report.contains("town"), "app.Report$Place#city");
    ignored(report.contains("left"), "app.Report$Pair#first");
    ignored(report.contains("{\"d\":4"), "app.Report$Unsorted");
    say(report.contains("{\"b\":2"), "app.Report$Sorted");
  }

  static int count(String json, String value) {
    return json.split(value, -1).length - 1;
  }

  /** For an annotation that no rule reports, and that explain must not call in effect. */
  static void ignored(boolean works, String element) {
    if (works) throw new AssertionError(element + " works");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

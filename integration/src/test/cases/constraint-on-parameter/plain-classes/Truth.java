import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String faults = new Topic().faults();
    say(faults.contains("review.text"), "app.Review#<init>");
    say(faults.contains("reply.text"), "app.Reply#setText");
    say(faults.contains("quote.text"), "app.Quote#<init>");
    say(faults.contains("question.text"), "app.Question#<init>|app.Question#text");
    say(faults.contains("answer.text"), "app.Answer#<init>|app.Answer#getText");
    String poll = Poll.of("").withNote("").faults();
    say(poll.contains("title"), "app.Poll#of");
    say(poll.contains("note"), "app.Poll#withNote");
    say(poll.contains("author"), "app.Poll#<init>");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

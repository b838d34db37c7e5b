import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    say(!Printer.shown().contains("password"), "app.Secret|app.Login#password");
    say(!Printer.shown().contains("pin"), "app.Hidden|app.Login#pin");
    say(!Printer.shown().contains("card"), "app.Masked|app.Login#card");
    say(Shell.commands().contains("quit"), "app.Shell#quit");
    say(Shell.commands().contains("list"), "app.Shell#list");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

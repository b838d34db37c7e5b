import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(Links.preset.equals("Ann"), "app.Links#preset");
      say(Links.composed != null, "app.Links#composed");
      say(Links.set != null, "app.Links#setSet");
      say(Links.copied != null, "app.Links#copied|app.Links#setCopied");
      say(Settings.openDays == 5, "app.Settings#setOpenDays|app.Settings");
      say(Settings.town != null, "app.Settings#town|app.Settings");
      say(Settings.owner != null, "app.Settings#setOwner|app.Settings#owner");
      say(Settings.motto.equals("none"), "app.Settings#setMotto");
      say(context.getBean(StringBuilder.class).toString().equals("Ann"), "app.App#banner");
      say(context.getBean(app.Mail.class).wanted == 3, "app.Mail#retries");
      say("Ann".equals(app.Mail.sender), "app.Mail#setSender|app.Mail#sender");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

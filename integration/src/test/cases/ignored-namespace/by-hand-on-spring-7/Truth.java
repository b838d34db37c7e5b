import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(context.getBean(Parts.Cache.class).done, "app.Parts$Cache#fill");
      say(context.getBean(Parts.Index.class).done, "app.Parts$Index#build");
      say(context.getBean(Parts.Legacy.class).done, "app.Parts$Legacy#open");
      say(context.getBean(Parts.Legacy.class).clock != null, "app.Parts$Legacy#setClock");
      say(context.getBean(Parts.Socket.class).done, "app.Parts$Socket#close");
      say(context.getBean(Parts.Feed.class).done, "app.Parts$Feed#refresh");
      say(context.getBean(Users.ByQualifier.class).disk.spare(), "app.Users$ByQualifier#disk");
      say(context.getBean(Users.ByParameter.class).disk.spare(), "app.Users$ByParameter#<init>");
      say(context.getBean(Users.Unharmed.class).clock != null, "app.Users$Unharmed#clock");
      say(context.getBean(Users.Unharmed.class).slow.delay() == 9, "app.Users$Unharmed#slow");
      say(!context.getBean(Users.Unharmed.class).disk.spare(), "app.Users$Unharmed#disk");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

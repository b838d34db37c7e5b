import app.App;
import app.Choices;
import app.Groups;
import app.Mappers;
import app.Placeholders;
import app.Roles;
import app.Tenants;
import app.Users;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(context.getBean(Users.class).add(), "app.Users#add");
      say(context.getBean(Roles.class).add(), "app.Roles#add");
      say(context.getBean(Tenants.class).add(), "app.Tenants#add");
      say(context.getBean(Groups.class).add(), "app.Groups#add");
      say(context.getBean(Mappers.class).environment != null, "app.Mappers#environment");
      say(context.getBean(Placeholders.class).environment != null, "app.Placeholders#environment");
      say(context.getBean(Choices.Texts.class).add(), "app.Choices$Texts#add");
      say(context.getBean(Choices.Numbers.class).add(), "app.Choices$Numbers#add");
      say(context.getBean(Choices.Fast.class).add(), "app.Choices$Fast#add");
      say(context.getBean(Choices.Slow.class).add(), "app.Choices$Slow#add");
      say(context.getBean(Choices.Provided.class).add(), "app.Choices$Provided#add");
      say(context.getBean(Choices.Named.class).add(), "app.Choices$Named#add");
      say(context.getBean(Choices.Awaited.class).add(), "app.Choices$Awaited#add");
      say(context.getBean(Choices.Spared.class).add(), "app.Choices$Spared#add");
      say(context.getBean(Choices.Late.class).add(), "app.Choices$Late#add");
      say(context.getBean(Choices.First.class).spared != null, "app.Choices$First#spared");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

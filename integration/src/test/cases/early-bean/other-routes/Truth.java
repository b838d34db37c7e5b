import app.App;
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
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

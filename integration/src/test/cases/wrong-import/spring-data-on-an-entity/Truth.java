import app.*;
import jakarta.persistence.EntityManagerFactory;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off")) {
      var post = context.getBean(EntityManagerFactory.class).getMetamodel().entity(Post.class);
      var stored = post.getAttributes().stream().map(each -> each.getName()).toList();
      say(!stored.contains("draft"), "app.Post#draft");
      say(post.hasVersionAttribute(), "app.Post#revision");
      say(!stored.contains("cache"), "app.Post#cache");
      say(!stored.contains("view"), "app.Post#view");
      say(post.hasSingleIdAttribute(), "app.Post#id");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

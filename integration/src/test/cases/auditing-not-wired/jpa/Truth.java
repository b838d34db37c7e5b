import app.*;
import jakarta.persistence.EntityManagerFactory;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off");
        var manager = context.getBean(EntityManagerFactory.class).createEntityManager()) {
      Post post = new Post();
      Page page = new Page();
      manager.persist(post);
      manager.persist(page);
      say(post.created != null, "app.Audited#created");
      say(post.author != null, "app.Audited#author");
      say(page.created != null, "app.Page#created");
      say(page.changed != null, "app.Page#changed");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

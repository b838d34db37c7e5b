import app.*;
import jakarta.persistence.EntityManagerFactory;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off");
        var manager = context.getBean(EntityManagerFactory.class).createEntityManager()) {
      Post post = new Post();
      manager.persist(post);
      say(post.created != null, "app.Post#created");
      say(post.changed != null, "app.Post#changed");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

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
      Draft draft = new Draft();
      manager.persist(draft);
      var columns = manager.createNativeQuery("select lower(column_name) from information_schema.columns where table_name = 'DRAFT'").getResultList();
      say(draft.created != null, "app.Draft#created");
      say(columns.contains("body"), "app.Draft#content");
      ignored(columns.contains("writer"), "app.Draft#author");
      ignored(columns.contains("caption"), "app.Text#title");
      ignored(draft.prepared, "app.Text#prepare");
    }
  }

  /** For an annotation that no rule reports, and that explain must not call in effect. */
  static void ignored(boolean works, String element) {
    if (works) throw new AssertionError(element + " works");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

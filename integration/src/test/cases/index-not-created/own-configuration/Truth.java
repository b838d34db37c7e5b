import app.*;
import org.springframework.boot.SpringApplication;
import org.springframework.data.mongodb.core.MongoTemplate;

public class Truth {
  public static void main(String[] args) throws Exception {
    var server = new de.bwaldvogel.mongo.MongoServer(new de.bwaldvogel.mongo.backend.memory.MemoryBackend());
    server.bind("127.0.0.1", 0);
    String uri = "--spring.data.mongodb.uri=mongodb://127.0.0.1:" + server.getLocalAddress().getPort() + "/shop";
    try (var context = SpringApplication.run(App.class, "--logging.level.root=off", uri)) {
      MongoTemplate mongo = context.getBean(MongoTemplate.class);
      Member first = context.getBean(Members.class).save(new Member());
      say(fails(() -> mongo.save(new Member())), "app.Member#mail");
      say(first.key != null, "app.Member#key");
    } finally {
      server.shutdownNow();
    }
  }

  static boolean fails(Runnable action) {
    try {
      action.run();
      return false;
    } catch (RuntimeException expected) {
      return true;
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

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
      var book = new org.bson.Document();
      var shelf = new org.bson.Document();
      mongo.getConverter().write(new Book(), book);
      mongo.getConverter().write(new Shelf(), shelf);
      say(book.containsKey("_id"), "app.Book#isbn");
      say(!book.containsKey("draft"), "app.Book#draft");
      say(!book.containsKey("cache"), "app.Book#cache");
      say(shelf.containsKey("_id"), "app.Shelf#id");
    } finally {
      server.shutdownNow();
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

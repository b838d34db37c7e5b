import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var factory = jakarta.persistence.Persistence.createEntityManagerFactory("blog")) {
      Post post = new Post();
      factory.createEntityManager().persist(post);
      say(post.log.contains("slugged"), "app.Slugger#slug");
      say(post.log.contains("stamped"), "app.Stamper#stamp");
      say(post.log.contains("counted"), "app.Counter#count");
      say(post.log.contains("signed"), "app.Signer#sign");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

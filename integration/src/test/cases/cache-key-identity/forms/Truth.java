import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=error")) {
      SearchBox box = context.getBean(SearchBox.class);
      say(box.plain("tea") == box.plain("tea"), "app.Finder#plain");
      say(box.half("tea") == box.half("tea"), "app.Finder#half");
      say(box.bare("tea") == box.bare("tea"), "app.Finder#bare");
      say(box.listed("tea") == box.listed("tea"), "app.Finder#listed");
      say(box.words("tea") == box.words("tea"), "app.Finder#words");
      say(box.many("tea") == box.many("tea"), "app.Finder#many");
      say(box.rawArray("tea") == box.rawArray("tea"), "app.Finder#rawArray");
      say(box.array("tea") == box.array("tea"), "app.Finder#array");
      say(box.property("tea") == box.property("tea"), "app.Finder#property");
      say(box.phrase("tea") == box.phrase("tea"), "app.Finder#phrase");
      say(box.inherited("tea") == box.inherited("tea"), "app.Finder#inherited");
      say(box.subclass("tea") == box.subclass("tea"), "app.Finder#subclass");
      say(box.constant("tea") == box.constant("tea"), "app.Finder#constant");
      say(box.singleton("tea") == box.singleton("tea"), "app.Finder#singleton");
      say(box.generated("tea") == box.generated("tea"), "app.Finder#generated");
      say(box.twice("tea"), "app.Finder#twice");
      Texts.Form form = context.getBean(Texts.Form.class);
      say(form.joined() == form.joined(), "app.Texts$Lookup#joined");
      say(form.hashed() == form.hashed(), "app.Texts$Lookup#hashed");
      say(form.shown() == form.shown(), "app.Texts$Lookup#shown");
      say(form.mapped() == form.mapped(), "app.Texts$Lookup#mapped");
      say(form.paged() == form.paged(), "app.Texts$Lookup#paged");
      Loose.Form loose = context.getBean(Loose.Form.class);
      say(loose.capturing("tea") == loose.capturing("tea"), "app.Loose$Lookup#capturing");
      say(loose.bound("tea") == loose.bound("tea"), "app.Loose$Lookup#bound");
      say(loose.anonymous() == loose.anonymous(), "app.Loose$Lookup#anonymous");
      say(loose.object("tea") == loose.object("tea"), "app.Loose$Lookup#object");
      say(loose.still() == loose.still(), "app.Loose$Lookup#still");
      say(loose.equal("tea") == loose.equal("tea"), "app.Loose$Lookup#equal");
      say(loose.keyed("tea") == loose.keyed("tea"), "app.Loose$Lookup#keyed");
      say(loose.unfiltered(null) == loose.unfiltered(null), "app.Loose$Lookup#unfiltered");
      say(loose.again("tea"), "app.Loose$Lookup#again");
      if (loose.sorted() == loose.sorted()) throw new AssertionError("a new comparator hits the cache");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

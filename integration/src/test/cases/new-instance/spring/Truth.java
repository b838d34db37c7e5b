import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      Shop shop = context.getBean(Shop.class);
      say(context.getBean("helped", Part.class).ready(), "app.App#make");
      say(context.getBean(Wrapper.class).ready(), "app.App#wrapper|app.Part#text");
      say(shop.kept(), "app.Shop#<init>|app.Part#text");
      say(shop.listed(), "app.Shop#listed|app.Part#text");
      say(shop.supplied(), "app.Shop#supplied|app.Part#text");
      say(shop.threaded(), "app.Shop#threaded|app.Job#text");
      say(shop.unstarted(), "app.Shop#unstarted|app.Cache#load");
      say(shop.started(), "app.Shop#started");
      say(shop.unrelated(), "app.Shop#unrelated");
      say(shop.fluent(), "app.Shop#fluent");
      say(shop.wired(), "app.Shop#wired");
      say(shop.wiredInLoop(), "app.Shop#wiredInLoop");
      say(shop.wiredAfterCopy(), "app.Shop#wiredAfterCopy");
      say(shop.wiredByFunction(), "app.Shop#wiredByFunction");
      say(shop.registered(), "app.Shop#registered");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

import app.*;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(App.class, "--logging.level.root=warn").close();
    say(Log.SEEN.contains("set"), "app.Shop#setApp|app.Base#setApp");
    say(Log.SEEN.contains("start"), "app.Shop#start");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

import app.*;
import com.google.inject.Guice;

public class Truth {
  public static void main(String[] args) throws Exception {
    Uploader uploader = Guice.createInjector(new Wiring()).getInstance(Uploader.class);
    say(uploader.region != null, "app.Uploader#region");
    say(uploader.bucket != null, "app.Uploader#setBucket");
    say(uploader.copied != null, "app.Uploader#copied");
    say(uploader.injected != null, "app.Uploader#injected|app.Wiring#region");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

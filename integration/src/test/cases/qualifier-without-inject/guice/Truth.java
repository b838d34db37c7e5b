import app.*;
import com.google.inject.Guice;

public class Truth {
  public static void main(String[] args) throws Exception {
    Uploader uploader = Guice.createInjector(new Wiring()).getInstance(Uploader.class);
    say(uploader.region != null, "app.Uploader#region");
    say(uploader.bucket != null, "app.Uploader#setBucket");
    say(uploader.copied != null, "app.Uploader#copied");
    say(uploader.injected != null, "app.Uploader#injected|app.Wiring#region");
    var injector = Guice.createInjector(new Wiring(), new Limits());
    Mirror mirror = injector.getInstance(Mirror.class);
    say(mirror.given != null, "app.Mirror#<init>");
    say(mirror.set != null, "app.Mirror#setRegion");
    say(mirror.copied != null, "app.Mirror#copied|app.Mirror#setCopied");
    say(injector.getExistingBinding(com.google.inject.Key.get(Integer.class, Region.class)) != null, "app.Limits#limit");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

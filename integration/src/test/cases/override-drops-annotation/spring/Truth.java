import app.*;
import org.springframework.boot.SpringApplication;
import org.springframework.scheduling.config.ScheduledTaskHolder;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      context.getBean(ScheduledTaskHolder.class).getScheduledTasks()
          .forEach(each -> each.getTask().getRunnable().run());
    }
    say(Log.SEEN.contains("nightly"), "app.Jobs$Nightly#run|app.Jobs$Template#run");
    say(Log.SEEN.contains("hourly"), "app.Jobs$Hourly#run|app.Jobs$Timed#run");
    say(Log.SEEN.contains("repeated"), "app.Jobs$Repeated#run");
    say(Log.SEEN.contains("inherited"), "app.Jobs$Inherited#run");
    say(Log.SEEN.contains("set"), "app.Shop#setApp|app.Base#setApp");
    say(Log.SEEN.contains("start"), "app.Shop#start");
    say(Log.SEEN.contains("set by XML"), "app.Stall#setApp");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

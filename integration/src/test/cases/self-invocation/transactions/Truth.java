import app.App;
import app.Audit;
import app.Batches;
import app.Boss;
import app.Filling;
import app.Handovers;
import app.Outer;
import app.Provided;
import app.Reports;
import app.Seeds;
import app.Threads;
import app.Whole;
import org.springframework.boot.SpringApplication;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, "--logging.level.root=warn")) {
      say(context.getBean(Batches.class).all(), "app.Batches#one|app.Batches#all");
      say(context.getBean(Outer.class).start(), "app.Outer#save|app.Outer$Step#run");
      say(context.getBean(Filling.class).run(), "app.Filling#step|app.Template#run");
      say(Seeds.seeded, "app.Seeds#seed");
      say(context.getBean(Reports.class).close(), "app.Reports#export|app.Reports#close");
      say(context.getBean(Threads.class).fork(), "app.Threads#part|app.Threads#fork");
      say(context.getBean(Whole.class).first(), "app.Whole#second|app.Whole#first|app.Whole");
      say(context.getBean(Boss.class).work(), "app.Helper#write|app.Helper#prepare");
      say(context.getBean(Audit.class).log(), "app.Audit#log");
      say(context.getBean(Provided.class).all(), "app.Provided#one|app.Provided#all");
      say(
          context.getBean(Handovers.Dispatcher.class).dispatch(),
          "app.Handovers$Registered#save|app.Handovers$Dispatcher#dispatch");
      say(context.getBean(Handovers.Replaced.class).start(), "app.Handovers$Replaced#start");
      say(context.getBean(Handovers.Chain.class).start(), "app.Handovers$Chain#start");
      say(
          context.getBean(Handovers.Stored.class).start(),
          "app.Handovers$Stored#<init>|app.Handovers$Stored#save");
      say(
          context.getBean(Handovers.Helped.class).start(),
          "app.Handovers$Helped#save|app.Handovers$Helped#start");
      say(
          context.getBean(Handovers.Anonymous.class).start(),
          "app.Handovers$Anonymous#save|app.Handovers$Anonymous$1#get");
      say(
          context.getBean(Handovers.Task.class).start(),
          "app.Handovers$Task#call|app.Handovers$Task#start");
      say(context.getBean(Handovers.Sealed.class).start(), "app.Handovers$Sealed#start");
      say(context.getBean(Handovers.Jobs.class).write(), "app.Handovers$Job#run");
      say(
          context.getBean(Handovers.Rows.class).start(),
          "app.Handovers$Rows#save|app.Handovers$Rows#start");
      say(context.getBean(Handovers.InPlace.class).start(), "app.Handovers$InPlace#start");
      say(Handovers.Loader.loaded, "app.Handovers$Loader#load");
    }
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

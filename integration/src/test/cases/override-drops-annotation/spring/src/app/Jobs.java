package app;

import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

@Configuration
@EnableScheduling
public class Jobs {
  abstract static class Template {
    @Scheduled(cron = "@yearly") public void run() {}
  }

  @Component static class Nightly extends Template {
    @Override public void run() { Log.note("nightly"); }
  }

  interface Timed {
    @Scheduled(cron = "@yearly") void run();
  }

  @Component static class Hourly implements Timed {
    @Override public void run() { Log.note("hourly"); }
  }

  abstract static class Default {
    @Scheduled(cron = "@yearly") public void run() {}
  }

  @Component static class Repeated extends Default {
    @Override @Scheduled(cron = "@monthly") public void run() { Log.note("repeated"); }
  }

  interface Inherited {
    @Scheduled(cron = "@yearly") default void run() { Log.note("inherited"); }
  }

  @Component static class Heir implements Inherited {}

  @Component static class Off {
    @Scheduled(cron = "-") public void run() {}
  }
}

package app;

import javax.inject.Named;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

public class Users {
  @Component
  public static class ByQualifier {
    @Autowired @Spare public App.Disk disk;
  }

  @Component
  public static class ByParameter {
    public final App.Disk disk;

    ByParameter(@Named("second") App.Disk disk) { this.disk = disk; }
  }

  @Component
  public static class Unharmed {
    @Autowired @Named("wall") public App.Clock clock;
    @Autowired @Named("slow") public App.Link slow;
    @Autowired @Named("first") public App.Disk disk;
  }
}

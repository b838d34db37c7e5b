package app;

@javax.servlet.annotation.WebListener
public class Opening implements javax.servlet.ServletContextListener {
  public static boolean heard;

  @Override
  public void contextInitialized(javax.servlet.ServletContextEvent event) {
    heard = true;
  }
}

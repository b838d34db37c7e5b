package app;

import org.springframework.beans.factory.annotation.Value;

public class Job implements Runnable {
  @Value("text") private String text;

  @Override
  public void run() { Log.note("job " + text); }
}

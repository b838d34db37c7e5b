package app;

import java.util.Date;
import org.springframework.retry.annotation.Recover;
import org.springframework.stereotype.Service;

@Service
public class Rescue {
  @Recover
  public Date noDate(IllegalStateException cause) { return new Date(); }
}

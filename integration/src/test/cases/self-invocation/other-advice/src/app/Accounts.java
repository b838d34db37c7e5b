package app;

import org.springframework.stereotype.Service;

@Service
public class Accounts {
  public void closeAll() {
    close();
  }

  @Audited
  public void close() {}

  @Audited
  public void open() {}
}

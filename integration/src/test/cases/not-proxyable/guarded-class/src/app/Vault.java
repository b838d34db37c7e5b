package app;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;

@Service
@PreAuthorize("denyAll()")
public class Vault {
  public final void open() {}

  public void empty() {
    count();
  }

  private void count() {}
}

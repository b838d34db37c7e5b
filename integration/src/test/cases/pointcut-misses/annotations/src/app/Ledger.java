package app;

import org.springframework.stereotype.Service;

@Service
@Audited
public class Ledger {
  public void post() {}
}

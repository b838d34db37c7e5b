package app;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Till {
  public boolean alone() { return new Ledger().post(); }

  @Transactional
  public boolean joined() { return new Ledger().post(); }

  public boolean unadvised() { return new Ledger().isOpen(); }
}

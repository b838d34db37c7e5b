package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Boss {
  @Autowired private Helper helper;

  @Transactional
  public boolean work() {
    return helper.prepare();
  }
}

package app;

import java.io.IOException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional(rollbackFor = Exception.class)
public class Imports {
  @Autowired private Journal journal;
  @Autowired private Uploads uploads;

  @Transactional(timeout = 5)
  public void hides() throws IOException {
    journal.add("hides");
    throw new IOException();
  }

  public void inherits() throws IOException {
    journal.add("inherits");
    throw new IOException();
  }

  public void outer() throws IOException {
    uploads.joined();
  }
}

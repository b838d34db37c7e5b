package app;

import java.io.IOException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
public class Journal {
  @Autowired private JdbcTemplate jdbc;

  public void add(String name) { jdbc.update("insert into entry values (?)", name); }

  @Transactional(rollbackFor = IOException.class)
  public void refuse() throws IOException { throw new IOException(); }
}

package app;

import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Orders {
  @Autowired Environment environment;
  @Autowired private DataSource source;

  @Transactional
  public boolean place() {
    return hasEnvironment();
  }

  public final boolean hasSource() {
    return source != null;
  }

  final boolean hasEnvironment() {
    return environment != null;
  }

  public final boolean throughGetter() {
    return source() != null;
  }

  public DataSource source() {
    return source;
  }
}

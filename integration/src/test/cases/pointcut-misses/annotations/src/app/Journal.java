package app;

import org.springframework.stereotype.Service;

@Service
@Traced
public class Journal {
  public void note() {}
}

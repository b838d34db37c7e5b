package app.boot;

import org.springframework.stereotype.Service;

@Service
public class Shop {
  public void open() {}
}

package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;

@Component
public class Uploader {
  @Qualifier("bucket") public String alone;
  @Autowired @Qualifier("bucket") public String wired;
  @Resource @Qualifier("bucket") public String resource;
}

package app.tool;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Tool {
  public static void main(String[] args) {
    SpringApplication tool = new SpringApplication(Tool.class);
    tool.setWebApplicationType(WebApplicationType.NONE);
    tool.run(args).close();
  }
}

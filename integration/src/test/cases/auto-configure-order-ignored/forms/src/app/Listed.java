package app;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.context.annotation.Bean;

@AutoConfiguration(after = TaskExecutionAutoConfiguration.class)
public class Listed {
  @Bean
  String listedBean() { return ""; }
}

package app;

import org.springframework.boot.autoconfigure.AutoConfigureBefore;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Comes first without the annotation too. */
@Configuration
@AutoConfigureBefore(TaskExecutionAutoConfiguration.class)
public class Early {
  @Bean
  String earlyBean() { return ""; }
}

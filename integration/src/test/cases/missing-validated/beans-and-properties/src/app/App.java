package app;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.validation.annotation.Validated;

@SpringBootApplication
@ConfigurationPropertiesScan
public class App {
  @Bean Kiosk kiosk() { return new Kiosk(); }
  @Bean @Validated @ConfigurationProperties("mail") Mail mail() { return new Mail(); }
}

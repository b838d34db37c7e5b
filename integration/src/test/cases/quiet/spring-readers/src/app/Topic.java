package app;

import org.springframework.kafka.annotation.*;
import org.springframework.messaging.handler.annotation.*;
import org.springframework.stereotype.Component;

@Component
@KafkaListener(id = "k", topics = "t", autoStartup = "false")
public class Topic {
  public static String got;

  @KafkaHandler
  void on(@Payload String text, @Header("kafka_receivedTopic") String topic) {
    got = text + topic;
  }
}

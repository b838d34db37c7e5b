package app;

import org.springframework.amqp.rabbit.annotation.*;
import org.springframework.messaging.handler.annotation.*;
import org.springframework.stereotype.Component;

@Component
@RabbitListener(id = "r", queues = "q", autoStartup = "false")
public class Queue {
  public static String got;

  @RabbitHandler
  void on(@Payload String text, @Header("h") String h) {
    got = text + h;
  }
}

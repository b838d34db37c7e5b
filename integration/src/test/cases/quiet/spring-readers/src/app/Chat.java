package app;

import org.springframework.messaging.handler.annotation.*;
import org.springframework.stereotype.Controller;

@Controller
public class Chat {
  @MessageMapping("/say/{room}")
  @SendTo("/topic/out")
  String say(@DestinationVariable String room, @Payload String text) {
    return room + text;
  }
}

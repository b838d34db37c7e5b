package app;

import java.io.IOException;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import reactor.core.publisher.Flux;

@Controller
public class Items {
  @GetMapping(path = "/json", produces = "application/json")
  Flux<Item> json() { return Flux.just(new Item("tea")); }

  @GetMapping("/all")
  Flux<Item> all() { return Flux.just(new Item("tea")); }

  @GetMapping("/plain")
  Flux<String> plain() { return Flux.just("tea"); }

  @GetMapping(path = "/lines", produces = "application/x-ndjson")
  Flux<Item> lines() { return Flux.just(new Item("tea")); }

  @GetMapping(path = "/stream", produces = "text/event-stream")
  Flux<Item> stream() { return Flux.just(new Item("tea")); }

  @GetMapping("/events")
  Flux<ServerSentEvent<Item>> events() { return Flux.just(ServerSentEvent.builder(new Item("tea")).build()); }

  @GetMapping("/emitter")
  SseEmitter emitter() throws IOException {
    SseEmitter emitter = new SseEmitter();
    emitter.send("tea");
    emitter.complete();
    return emitter;
  }

  @GetMapping("/written")
  StreamingResponseBody written() { return out -> out.write("tea".getBytes()); }

  @GetMapping(path = "/entity", produces = "text/event-stream")
  ResponseEntity<Flux<Item>> entity() { return ResponseEntity.ok(Flux.just(new Item("tea"))); }

  @GetMapping(path = "/annotated", produces = "text/event-stream")
  @ResponseBody
  Flux<Item> annotated() { return Flux.just(new Item("tea")); }
}

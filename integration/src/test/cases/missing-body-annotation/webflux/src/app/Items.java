package app;

import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Controller
public class Items implements Forms {
  @GetMapping("/one")
  Mono<Item> one() { return Mono.just(new Item("tea")); }

  @GetMapping("/all")
  Flux<Item> all() { return Flux.just(new Item("tea")); }

  @GetMapping("/entity")
  Mono<ResponseEntity<Item>> entity() { return Mono.just(ResponseEntity.ok(new Item("tea"))); }

  @PostMapping(path = "/add", consumes = "application/json")
  @ResponseBody
  Item add(Item item) { return item; }

  @PostMapping(path = "/put", consumes = "application/json")
  @ResponseBody
  Mono<Item> put(@RequestBody Mono<Item> item) { return item; }

  @GetMapping("/events")
  Flux<ServerSentEvent<String>> events() { return Flux.just(ServerSentEvent.builder("tea").build()); }

  @GetMapping(path = "/lines", produces = "text/event-stream")
  Flux<String> lines() { return Flux.just("tea"); }

  @GetMapping("/sent")
  @ResponseBody
  Flux<ServerSentEvent<String>> sent() { return Flux.just(ServerSentEvent.builder("tea").build()); }

  @PostMapping("/form")
  @ResponseBody
  public String form(String name) { return name; }
}

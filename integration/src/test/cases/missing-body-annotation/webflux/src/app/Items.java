package app;

import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Controller
public class Items {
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
}

package app;

import com.fasterxml.jackson.databind.ObjectMapper;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Prices {
  private final Shared shared;

  Prices(Shared shared) {
    this.shared = shared;
    Tariff.FLAT.currency = shared.currency;
  }

  @PostMapping("/search")
  String search(Search search) {
    return "in " + search.currency;
  }

  @PostMapping("/wrapped")
  String wrapped(HttpEntity<Wrapped> request) {
    return "in " + request.getBody().currency;
  }

  @PostMapping("/parsed")
  String parsed() throws Exception {
    return "in " + new ObjectMapper().readValue("{}", Parsed.class).currency;
  }

  @PostMapping("/reflected")
  String reflected() throws Exception {
    return "in " + Reflected.class.getConstructor().newInstance().currency;
  }

  @PostMapping("/marked")
  String marked(@RequestBody Marked marked) {
    return "in " + marked.currency;
  }

  @PostMapping("/shared")
  String shared(@RequestBody Shared sent) {
    return "in " + shared.currency;
  }

  @PostMapping("/rate")
  String rate() {
    return "in " + Rate.DAILY.currency;
  }

  @PostMapping("/tariff")
  String tariff() {
    return "in " + Tariff.FLAT.currency;
  }
}

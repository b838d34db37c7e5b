package app;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
public class Items implements Catalogue {
  @GetMapping("/api/plain")
  Item plain() { return new Item("tea"); }

  @GetMapping("/api/list")
  List<Item> list() { return List.of(new Item("tea")); }

  @GetMapping("/api/later")
  Callable<Item> later() { return () -> new Item("tea"); }

  @GetMapping("/api/entity")
  Callable<ResponseEntity<Item>> entity() { return () -> ResponseEntity.ok(new Item("tea")); }

  @GetMapping("/api/old")
  String old() { return "forward:/api/declared"; }

  @GetMapping("/api/raw")
  Item raw(HttpServletResponse response) throws IOException {
    response.getWriter().write("tea");
    return null;
  }

  @Override
  public Item declared() { return new Item("tea"); }

  @Override
  public Item sent(Item item) { return item; }
}

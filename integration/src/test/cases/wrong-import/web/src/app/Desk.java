package app;

import jakarta.validation.Valid;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Desk {
  @com.google.api.client.util.Value("${shop.name:Corner}") public String shop;
  @org.springframework.beans.factory.annotation.Value("${shop.city:Bath}") public String city;
  @PostMapping("/signups")
  void signUp(@Valid @RequestBody Signup signup) {}
  @PostMapping("/notes")
  String add(@io.swagger.v3.oas.annotations.parameters.RequestBody Note note) { return note.text; }
  @PostMapping("/memos")
  String memo(@io.swagger.v3.oas.annotations.parameters.RequestBody @RequestBody Note note) { return note.text; }
  @GetMapping("/note")
  Note note() { return new Note(); }
}

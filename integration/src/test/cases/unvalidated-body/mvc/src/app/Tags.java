package app;

import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/tags")
public class Tags extends Crud<Tag> {
  @PostMapping("/drafts")
  void draft(@RequestBody Tag tag) {}
}

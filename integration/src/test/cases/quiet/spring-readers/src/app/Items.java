package app;

import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PageableDefault;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@CrossOrigin
public class Items {
  @GetMapping("/echo/{a}")
  String echo(@PathVariable String a, @RequestParam("b") String c) {
    return a + c;
  }

  @GetMapping("/who")
  String who(@AuthenticationPrincipal Object who) {
    return who.equals("anonymousUser") ? "tea" : "";
  }

  @GetMapping("/page")
  String page(@PageableDefault(size = 7) Pageable page) {
    return page.getPageSize() == 7 ? "tea" : "";
  }

  @GetMapping("/day")
  String day(Filter filter) {
    return filter.day.getYear() == 2020 ? "tea" : "";
  }

  @GetMapping("/m/{x}")
  String matrix(@MatrixVariable String m) {
    return m;
  }

  @GetMapping("/gone")
  String gone() {
    throw new Gone();
  }
}

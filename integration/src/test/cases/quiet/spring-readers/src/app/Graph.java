package app;

import org.springframework.graphql.data.method.annotation.*;
import org.springframework.stereotype.Controller;

@Controller
public class Graph {
  @QueryMapping
  String echo(@Argument String text) {
    return text;
  }

  @QueryMapping
  String lost() {
    return "";
  }
}

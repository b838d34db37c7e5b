package app;

import org.springframework.stereotype.Component;

@Component
public class Eager {
  Eager(Wanted wanted) {}
}

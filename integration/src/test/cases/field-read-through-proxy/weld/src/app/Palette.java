package app;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;

@Service
@Dependent
public class Palette {
  @Inject Theme theme;
}

package app;

import jakarta.inject.Inject;
import jakarta.inject.Named;

public class Memory implements Store {
  @Inject @Named("bucket") String bucket;
}

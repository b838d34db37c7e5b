package app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Named;

public class Wiring extends AbstractModule {
  @Provides
  @Named("bucket")
  String bucket() { return "photos"; }

  @Provides
  @Region
  String region(@Named("bucket") String bucket) { return "north"; }
}

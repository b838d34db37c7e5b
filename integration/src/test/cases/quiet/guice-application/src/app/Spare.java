package app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Named;

public class Spare extends AbstractModule {
  @Provides
  @Named("region")
  String region() { return "north"; }
}

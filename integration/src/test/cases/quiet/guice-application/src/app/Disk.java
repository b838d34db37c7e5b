package app;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Singleton;

@Singleton
public class Disk implements Store {
  @Inject
  Disk(@Named("bucket") String bucket) { Log.note(bucket); }
}

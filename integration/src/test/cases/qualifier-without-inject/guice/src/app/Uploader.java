package app;

import jakarta.inject.Inject;
import jakarta.inject.Named;

public class Uploader {
  @Region public String region;
  @Named("bucket") public String copied;
  @Inject @Region public String injected;
  public String bucket;

  @Inject
  Uploader(@Named("bucket") String copied) { this.copied = copied; }

  public void setRegion(String region) { this.region = region; }

  public void setBucket(@Named("bucket") String bucket) { this.bucket = bucket; }
}

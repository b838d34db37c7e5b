package app;

import com.google.inject.Inject;

public class Mirror {
  public String given;
  public String set;
  @Inject @Region public String copied;

  public Mirror() {}

  public Mirror(@Region String given) {
    this.given = given;
  }

  @Region
  public void setRegion(String region) {
    set = region;
  }
  /** As Lombok writes it, when told to copy the qualifier. */

  public void setCopied(@Region String copied) {
    this.copied = copied;
  }
}

package app;

import jakarta.persistence.PrePersist;

public class Signer {
  @PrePersist public void sign(Post post) { post.log += "signed"; }

  public static class Heir extends Signer {}
}

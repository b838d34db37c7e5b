package app;

import jakarta.persistence.PrePersist;

public class Stamper {
  @PrePersist void stamp(Post post) { post.log += "stamped"; }
}

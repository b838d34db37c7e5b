package app;

import jakarta.persistence.PrePersist;

public class Slugger {
  @PrePersist void slug(Post post) { post.log += "slugged"; }
}

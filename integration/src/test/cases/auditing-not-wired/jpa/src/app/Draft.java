package app;

import jakarta.persistence.*;
import java.time.Instant;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.jpa.domain.support.AuditingEntityListener;

@Entity
@EntityListeners(Draft.Auditor.class)
@AttributeOverride(name = "title", column = @Column(name = "heading"))
public class Draft extends Text {
  @Id long id;
  @CreatedDate public Instant created;
  @JoinColumn(name = "writer") Long author;
  @Column(name = "body") String content;

  public static class Auditor extends AuditingEntityListener {}

  @Override void prepare() {}
}

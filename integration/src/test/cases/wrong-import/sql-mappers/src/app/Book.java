package app;

import jakarta.persistence.Column;
import java.time.Instant;
import org.springframework.data.annotation.CreatedDate;

public class Book {
  @org.springframework.data.annotation.Id Long id;
  @Column(name = "HEADING") String title = "t";
  @Column(name = "PAGE_COUNT") int pageCount = 3;
  @org.springframework.data.relational.core.mapping.Column("WRITER") String author = "a";
  @CreatedDate public Instant added;
}

package app;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;

@Entity
public class Parcel {
  @Id long id;
  @Column(name = "GRAMS") transient int weight;
  @Column(name = "TOTAL") static int count;
  @Column(name = "MM") volatile int width;
  @Transient transient int cache;
}

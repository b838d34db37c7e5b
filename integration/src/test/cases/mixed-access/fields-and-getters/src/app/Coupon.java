package app;

import jakarta.persistence.*;

@Entity
public class Coupon {
  @Id long id;
  int worth;
  @Column(length = 8) String code;
  Boolean used;

  @Column(name = "CENTS") void setWorth(int worth) { this.worth = worth; }
  @Column(name = "SERIAL") String getCode() { return code; }
  @Column(name = "SPENT") Boolean isUsed() { return used; }
}

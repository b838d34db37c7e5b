package app;

@jakarta.persistence.Entity
public class Item {
  @jakarta.persistence.Id long id;
  @javax.persistence.Transient String old;
  @jakarta.persistence.Transient String current;
}

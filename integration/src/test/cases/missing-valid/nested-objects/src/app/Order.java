package app;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;

public class Order {
  @NotNull Address address = new Address();
  List<Line> lines = List.of(new Line());
  Map<String, Fee> fees = Map.of("post", new Fee());
  List<@Valid Gift> gifts = List.of(new Gift());
  @Valid Buyer buyer = new Buyer();
  Payment payment = new Payment();
}

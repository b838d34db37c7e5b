import app.*;
import jakarta.validation.Validation;

public class Truth {
  public static void main(String[] args) throws Exception {
    String faults = Validation.buildDefaultValidatorFactory().getValidator().validate(new Booking()).toString();
    say(faults.contains("guests"), "app.Booking#guests");
    say(faults.contains("rooms"), "app.Booking#rooms");
    say(faults.contains("nights"), "app.Booking#nights");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

import app.*;
import jakarta.validation.Validation;
import jakarta.validation.Validator;

public class Truth {
  public static void main(String[] args) throws Exception {
    Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
    String faults = (validator.validate(new Stay()) + " " + validator.validate(new Range(0, 0))).toLowerCase();
    say(faults.contains("endsafterstart"), "app.Stay#endsAfterStart");
    say(faults.contains("booked"), "app.Stay#isBooked");
    say(faults.contains("rooms"), "app.Stay#rooms");
    say(faults.contains("ordered"), "app.Range#ordered");
    say(faults.contains("paid"), "app.Stay#isPaid");
    say(faults.contains("guests"), "app.Stay#hasGuests");
    say(faults.contains("open"), "app.Stay#getOpen");
    say(faults.contains("from"), "app.Range#from");
    say(new Prices().refuses(validator), "app.Prices#quote");
    say(new Guest().isRefusedBy(validator), "app.Guest#name");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

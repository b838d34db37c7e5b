import app.*;
import jakarta.validation.Validation;
import jakarta.validation.Validator;

public class Truth {
  public static void main(String[] args) throws Exception {
    Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
    var faults = validator.validate(new Stay()).stream().map(each -> each.getPropertyPath().toString()).toList();
    say(faults.contains("guests"), "app.Stay#hasGuests");
    say(faults.contains("paid"), "app.Stay#isPaid");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

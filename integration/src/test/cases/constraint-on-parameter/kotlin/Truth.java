import app.*;
import jakarta.validation.Validation;
import jakarta.validation.Validator;

public class Truth {
  public static void main(String[] args) throws Exception {
    Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
    say(!validator.validate(new Signup("", 0)).isEmpty(), "app.Signup#<init>");
    say(!validator.validate(new Order(new Login(""))).isEmpty(), "app.Order#<init>");
    say(!validator.validate(new Page()).isEmpty(), "app.Page#path");
    say(!validator.validate(new Login("")).isEmpty(), "app.Login#<init>|app.Login#name");
    say(!validator.validate(new Reset("")).isEmpty(), "app.Reset#<init>|app.Reset#getName");
    say(!validator.validate(new Pet("")).isEmpty(), "app.Pet#<init>|app.Named#getName");
    say(FormsKt.refuses(validator, ""), "app.Checked#<init>");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

import app.*;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;

public class Truth {
  public static void main(String[] args) throws Exception {
    Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
    say(!validator.validate(new Post(List.of(""))).isEmpty(), "app.Post#tags|app.Post#getTags|app.Post#<init>");
    say(!validator.validate(new Note("")).isEmpty(), "app.Note#text");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

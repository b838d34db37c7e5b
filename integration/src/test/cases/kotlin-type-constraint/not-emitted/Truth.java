import app.*;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;
import java.util.Map;

public class Truth {
  public static void main(String[] args) throws Exception {
    Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
    say(!validator.validate(new Post(List.of(""))).isEmpty(), "app.Post#tags");
    say(!validator.validate(new Book(Map.of("first", new Author("")))).isEmpty(), "app.Book#authors");
    say(!validator.validate(new Paper(List.of(new Author("")))).isEmpty(), "app.Paper#authors");
    say(!validator.validate(new Author("")).isEmpty(), "app.Author#<init>|app.Author#name");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}

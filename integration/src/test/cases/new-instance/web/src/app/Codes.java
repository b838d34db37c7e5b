package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.convert.converter.Converter;

public class Codes implements Converter<String, Code> {
  @Value("text") String text;

  @Override
  public Code convert(String source) { return new Code(text); }
}

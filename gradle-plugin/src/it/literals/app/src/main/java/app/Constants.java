package app;

public class Constants {
  public static final String LABEL = "first";
  public static final String LITERAL = "RemoteOne";
  public static final String TYPE = "java.util.List<java.lang.String>";
}

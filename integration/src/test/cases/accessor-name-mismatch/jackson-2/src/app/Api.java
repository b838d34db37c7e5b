package app;

import com.fasterxml.jackson.databind.ObjectMapper;

public class Api {
  private static final ObjectMapper MAPPER = new ObjectMapper().addMixIn(Badge.class, BadgeMixIn.class);
  public static String show() throws Exception { return write(new Account()) + write(new Badge()); }
  public static Reply reply(String json) throws Exception { return MAPPER.readValue(json, Reply.class); }
  private static String write(Object value) throws Exception { return MAPPER.writeValueAsString(value); }
}

package app;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;

@JsonIgnoreProperties("isChief")
public class Staff {
  private boolean isChief = true;
  @JsonIgnore private int badge_no = 301;
  @JsonSerialize(using = ToStringSerializer.class) private long uId = 302;
  @JsonInclude(JsonInclude.Include.NON_NULL) private String eMail;

  public boolean isChief() { return isChief; }
  public int getBadgeNo() { return badge_no; }
  public long getUId() { return uId; }
  public String getEMail() { return eMail; }

  public String json() throws Exception { return new ObjectMapper().writeValueAsString(this); }
}

package app;

import com.fasterxml.jackson.annotation.*;

public class Account {
  @JsonIgnore private boolean isAdmin = true;
  @JsonIgnore private int pCode = 102;
  @JsonIgnore private int ID = 103;
  @JsonIgnore private int Total = 104;
  @JsonProperty("tag") private int eTag = 105;
  @JsonIgnore private int isbn = 106;
  public boolean isAdmin() { return isAdmin; }
  public int getPCode() { return pCode; }
  public int getID() { return ID; }
  public int getTotal() { return Total; }
  public int getETag() { return eTag; }
  public int getISBN() { return isbn; }
}

package app;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

@JsonIgnoreProperties("xrank")
public class Account extends Person {
  @JsonIgnore private boolean isAdmin = true;
  @JsonIgnore private int pCode = 102;
  @JsonProperty("Total") private int Total = 103;
  @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) private int aPin = 104;
  @JsonFormat(shape = JsonFormat.Shape.STRING) private int nCents = 105;
  @JsonIgnore private int xRank = 106;
  @JsonIgnore private int yRank = 107;
  @JsonProperty("zone") private int zRank = 108;
  @JsonProperty("qrank") private int qRank = 109;
  @JsonIgnore private int level = 110;
  @JsonIgnore private int mMark = 111;
  @JsonIgnore private Boolean isLocked = false;
  @JsonIgnore private int key = 112;
  public Boolean getLocked() { return isLocked; }
  public int getReference() { return key; }
  public int getID() { return ID; }
  public boolean isAdmin() { return isAdmin; }
  public int getPCode() { return pCode; }
  public int getTotal() { return Total; }
  public int getAPin() { return aPin; }
  public int getNCents() { return nCents; }
  public int getXRank() { return xRank; }
  public int getYRank() { return yRank; }
  @JsonIgnore public void setYRank(int rank) { yRank = rank; }
  public int getZRank() { return zRank; }
  @JsonProperty("zone") public void setZRank(int rank) { zRank = rank; }
  public int getQRank() { return qRank; }
  public int getLevel() { return level; }
  int getMMark() { return mMark; }
}

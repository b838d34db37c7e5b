package app;

import com.fasterxml.jackson.annotation.JsonIgnore;

public class Person {
  @JsonIgnore protected int ID = 101;
}

package app;

import com.fasterxml.jackson.annotation.JsonIgnore;

public interface BadgeMixIn {
  @JsonIgnore int getPCode();
}

package app;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@dev.postil.AutoRepeatable
@Retention(RetentionPolicy.RUNTIME)
@interface Tag {
  String value();
}

package app;

import org.springframework.beans.factory.annotation.Autowired;

abstract class Greeting {
  @Autowired Greeter greeter;
}

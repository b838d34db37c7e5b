package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Each form is made by Spring, and only filled by the binder. */
@RestController
public class Forms {
  @Autowired AutowireCapableBeanFactory factory;

  @ModelAttribute
  Drafted drafted() { return factory.createBean(Drafted.class); }

  @ModelAttribute
  Looked looked() { return lookUp(); }

  @Lookup
  Looked lookUp() { return null; }

  @PostMapping("/drafted")
  String draft(@ModelAttribute Drafted form) { return "in " + form.currency; }

  @PostMapping("/looked")
  String look(@ModelAttribute Looked form) { return "in " + form.currency; }
}

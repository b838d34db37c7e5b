package app;

import jakarta.validation.Valid;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Here @Valid calls a Spring validator, which needs no provider. */
@RestController
public class Coupons {
  @InitBinder
  void rules(WebDataBinder binder) {
    binder.addValidators(org.springframework.validation.Validator.forInstanceOf(Coupon.class, (coupon, errors) -> errors.reject("blank")));
  }
  @PostMapping("/coupons")
  void create(@Valid @RequestBody Coupon coupon) {}
}

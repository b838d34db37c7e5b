package app;

import org.springframework.aop.aspectj.annotation.AspectJProxyFactory;

/** This factory makes proxies, and weaves nothing, so calls on this still go round the advice. */
class HandMadeProxies {
  static Object of(Object target) {
    return new AspectJProxyFactory(target).getProxy();
  }
}

package app;

import com.google.inject.Inject;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;

public class Checking implements MethodInterceptor {
  @Inject Outbox outbox;

  @Override
  public Object invoke(MethodInvocation call) {
    return outbox != null;
  }
}

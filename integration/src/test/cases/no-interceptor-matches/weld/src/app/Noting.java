package app;

import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.InvocationContext;

public abstract class Noting {
  @AroundInvoke
  Object note(InvocationContext call) throws Exception {
    Log.note(call.getMethod().getName());
    return call.proceed();
  }
}

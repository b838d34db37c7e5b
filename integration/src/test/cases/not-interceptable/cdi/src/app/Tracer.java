package app;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;

@Traced
@Interceptor
@Priority(1)
public class Tracer {
  @AroundInvoke
  private Object trace(InvocationContext call) throws Exception {
    Log.note(call.getMethod().getName());
    return call.proceed();
  }
}

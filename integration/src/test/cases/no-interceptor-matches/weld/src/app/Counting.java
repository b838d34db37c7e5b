package app;

import jakarta.annotation.Priority;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;

@Counted
@Interceptor
@Priority(1)
public class Counting {
  Object count(InvocationContext call) throws Exception {
    Log.note(call.getMethod().getName());
    return call.proceed();
  }
}

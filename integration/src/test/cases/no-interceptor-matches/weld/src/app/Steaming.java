package app;

import jakarta.annotation.Priority;
import jakarta.interceptor.Interceptor;

@Hot
@Wet
@Interceptor
@Priority(1)
public class Steaming extends Noting {}

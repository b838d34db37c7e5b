package app;

import jakarta.annotation.Priority;
import jakarta.interceptor.Interceptor;

@Guarded
@Logged(verbose = true)
@Interceptor
@Priority(1)
public class Guarding extends Noting {}

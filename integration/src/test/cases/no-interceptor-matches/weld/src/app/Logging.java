package app;

import jakarta.interceptor.Interceptor;

@Logged
@Interceptor
public class Logging extends Noting {}

package app;

import jakarta.interceptor.Interceptor;

@Timed
@Interceptor
public class Timing extends Noting {}

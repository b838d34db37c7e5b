package app;

import jakarta.enterprise.context.Dependent;

@Dependent
public class Clock {}

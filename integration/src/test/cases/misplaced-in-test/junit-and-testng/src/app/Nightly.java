package app;

import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "nightly", matches = "true")
abstract class Nightly {}

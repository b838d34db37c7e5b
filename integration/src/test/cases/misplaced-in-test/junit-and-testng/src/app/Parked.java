package app;

import org.junit.jupiter.api.Disabled;

@Disabled
abstract class Parked extends Nightly {}

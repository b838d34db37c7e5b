package app;

import org.springframework.context.annotation.Profile;

@Profile("dev")
public abstract class DevOnly {}

package app;

import jakarta.ws.rs.ext.Provider;

@Provider
public class Idle {}

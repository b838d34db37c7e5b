package app.setup;

import org.springframework.scheduling.annotation.EnableAsync;

@EnableAsync
public class Threads {}

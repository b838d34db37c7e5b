package app.setup;

import org.springframework.cache.annotation.EnableCaching;

@EnableCaching
public class Caches {}

package app;

import org.springframework.context.annotation.Configuration;

@Configuration
public class Files extends More {}

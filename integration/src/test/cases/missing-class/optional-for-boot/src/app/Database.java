package app;

import org.springframework.boot.autoconfigure.condition.*;
import org.springframework.context.annotation.*;

@Configuration
@ConditionalOnClass(org.h2.Driver.class)
@Import(org.h2.jdbcx.JdbcDataSource.class)
class Database {}

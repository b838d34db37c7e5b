resilience4j:
  circuitbreaker:
    circuitBreakerAspectOrder: 1
  retry:
    retry-aspect-order: 2
    instances.bank.wait-duration: 1ms

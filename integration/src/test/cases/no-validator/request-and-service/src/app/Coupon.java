package app;

import jakarta.validation.constraints.NotBlank;

public record Coupon(@NotBlank String code) {}

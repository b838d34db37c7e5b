package com.acme.shop;

public record Order(String product, int price) {}

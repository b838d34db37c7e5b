package com.acme.api;

@Route("/health")
public class Health {}

package com.acme.api;

public class Guest {}

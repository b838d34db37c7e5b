package com.acme.api;

public @interface Audited {}

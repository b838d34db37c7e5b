package com.acme.shop;

@interface Audited {}

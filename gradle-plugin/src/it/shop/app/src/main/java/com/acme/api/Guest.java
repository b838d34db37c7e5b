package com.acme.api;

/** It splits the package of the other module. */
class Guest {}

package com.acme.tool;

import com.acme.api.Route;

@Route("/tool")
public class Tool {}

package com.acme.plugin;

import com.acme.api.Route;
import com.acme.extra.Timed;

@Timed
@Route("/report")
public class Report {}

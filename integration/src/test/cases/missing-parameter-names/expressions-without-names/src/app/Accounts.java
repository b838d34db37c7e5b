package app;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;

@Service
public class Accounts {
  @PreAuthorize("#user != 'bob'") public void pay(String user) {}

  @PreAuthorize("#p0 != 'bob'") public void lend(String user) {}

  @PreAuthorize("#p0 != #banned") public void give(String user) {}
}

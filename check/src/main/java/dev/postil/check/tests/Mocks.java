package dev.postil.check.tests;

import java.util.List;

/** The names of Mockito's annotations. */
public final class Mocks {
  public static final String MOCK = "org.mockito.Mock";
  public static final String SPY = "org.mockito.Spy";
  public static final String INJECT_MOCKS = "org.mockito.InjectMocks";
  public static final List<String> ALL = List.of(MOCK, SPY, INJECT_MOCKS, "org.mockito.Captor");

  private Mocks() {}
}

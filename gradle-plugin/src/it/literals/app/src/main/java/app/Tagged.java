package app;

@Tag("a")
@Tag("b")
class Tagged {
  @dev.postil.TypeRef(of = Constants.TYPE)
  int typed;
}

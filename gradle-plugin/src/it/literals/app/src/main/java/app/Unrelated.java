package app;

class Unrelated {
  int before;
}

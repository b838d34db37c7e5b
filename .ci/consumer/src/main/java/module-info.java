module consumer {
  requires dev.postil.index;
}

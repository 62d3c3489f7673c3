module app {
  requires prices;
}

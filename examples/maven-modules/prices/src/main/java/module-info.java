module prices {
  requires static dev.streamfuse;

  exports prices;
}

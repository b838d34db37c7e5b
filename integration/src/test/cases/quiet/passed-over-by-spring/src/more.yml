shop:
  size: 1

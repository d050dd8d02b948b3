repo:
  namespace: aocl

packages:
  - packages/*
  - bench
  - examples
  - spec
  - test
# The packages pin each other by version. npm prepares a git dependency itself, and it does not
# know the `workspace:` protocol.
linkWorkspacePackages: true
saveWorkspaceProtocol: false

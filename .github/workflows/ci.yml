name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The tests and linters come from Debian 12's packages.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run

  # These build the core again, so they run beside the first job.
  builds:
    strategy:
      fail-fast: false
      matrix:
        script: [sanitize, "test:long", reference]
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - if: matrix.script == 'test:long'
        uses: mamba-org/setup-micromamba@v2
      - run: apt-get update -qq && apt-get install -qq --yes cmake
      - run: npm run ${{ matrix.script }}

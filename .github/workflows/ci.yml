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
    # The oldest supported Node, on Debian, whose Chromium is an ordinary package and not a snap.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
          # The tests build each released commit.
          fetch-depth: 0
      # The container's user does not own the checkout, and the tests install from it with git.
      - run: git config --global --add safe.directory '*'
      # The version that writes the lockfiles.
      - run: npm install --global npm@11
      - run: bash .ci/run

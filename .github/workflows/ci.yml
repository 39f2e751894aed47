name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/install
      - run: npm run lint
      - run: npm run typecheck

  test:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: ['20', '24']
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/install
        with:
          node: ${{ matrix.node }}
      - run: npm test

  full:
    runs-on: ubuntu-latest
    # Debian's Chromium is an ordinary package, where Ubuntu's is a snap.
    container: node:20-bookworm
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          # The tests build each released commit.
          fetch-depth: 0
      # The container's user does not own the checkout, and the tests install from it with git.
      - run: git config --global --add safe.directory '*'
      - run: apt-get update -qq && apt-get install -y -qq chromium
      - uses: ./.github/actions/install
      - run: npm run test:full -- --shard=${{ matrix.shard }}/3
      # It checks the codemod's tests too, so it needs the packages that the last step installed.
      - if: matrix.shard == 1
        run: npm run typecheck --workspace migrate

name: TypeScript next

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  types:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/install
      - run: npm install --no-save --prefix test/compilers typescript-next@npm:typescript@next
      - run: npx vitest run --project compiling test/compilers/
        env:
          COMPILERS: next

name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: read
      # For provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/install
      - name: Check that both packages have the tag's version
        run: |
          for manifest in package.json migrate/package.json; do
            version=$(node -p "require('./$manifest').version")
            if [ "v$version" != "$GITHUB_REF_NAME" ]; then
              echo "$manifest has version $version, but the tag is $GITHUB_REF_NAME." >&2
              exit 1
            fi
          done
      - name: Name this repository, which provenance must match
        run: |
          npm pkg set --workspaces --include-workspace-root repository.type=git \
            "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - name: Publish both packages
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#https:}:_authToken" "$NPM_TOKEN"
          npm publish --provenance --access public
          npm publish --provenance --access public --workspace migrate
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}

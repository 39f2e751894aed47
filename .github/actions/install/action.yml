name: Install
description: Sets up Node with a cache of npm's downloads, and installs both workspaces.

inputs:
  node:
    description: The version of Node. The default is the oldest that is supported.
    default: '20'

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v6
      with:
        node-version: ${{ inputs.node }}
        cache: npm
        cache-dependency-path: '**/package-lock.json'
    # The version that writes the lockfiles.
    - run: npm install --global npm@11
      shell: bash
    - run: npm ci
      shell: bash

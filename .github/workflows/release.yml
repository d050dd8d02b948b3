# Builds the tarballs of a release, and keeps them as an artifact. It publishes nothing.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  source:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update -qq && apt-get install -qq --yes cmake
      - run: npm run tarballs
      - uses: actions/upload-artifact@v4
        with: { name: source, path: "build/tarballs/aocl-[0-9]*.tgz" }

  # Each platform does as a user without a prebuild would.
  prebuild:
    needs: source
    strategy:
      fail-fast: false
      matrix:
        include:
          - platform: linux-arm64
            runner: ubuntu-24.04-arm
            image: node:20-bookworm
            tools: apt-get update -qq && apt-get install -qq --yes cmake
          - platform: linux-x64-musl
            runner: ubuntu-latest
            image: node:20-alpine
            tools: apk add cmake g++ make
          - platform: darwin-arm64
            runner: macos-15
          - platform: darwin-x64
            runner: macos-15-intel
          - platform: win32-x64
            runner: windows-latest
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.image }}
    env:
      MACOSX_DEPLOYMENT_TARGET: "13.3"
    steps:
      - uses: actions/checkout@v4
        with: { sparse-checkout: examples }
      - if: matrix.tools
        run: ${{ matrix.tools }}
      - if: runner.os != 'Linux'
        uses: actions/setup-node@v4
        with: { node-version: 20 }
      - if: runner.os == 'Windows'
        uses: msys2/setup-msys2@v2
        id: msys2
        with: { msystem: CLANG64, pacboy: "clang:p cmake:p ninja:p" }
      - if: runner.os == 'Windows'
        shell: bash
        run: echo '${{ steps.msys2.outputs.msys2-location }}\clang64\bin' >> "$GITHUB_PATH"
      - uses: actions/download-artifact@v4
        with: { name: source, path: consumer }
      - shell: sh
        working-directory: consumer
        run: |
          echo '{}' > package.json
          npm install --ignore-scripts ./aocl-*.tgz tsx@4
          node node_modules/aocl/dist/core/dist/build-addon.js
          cp ../examples/libraries.ts libraries.mts && npx tsx libraries.mts
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: consumer/node_modules/aocl/dist/core/build/Release/aocl.node

  # This one builds the addon for linux-x64, which goes into @aocl/core itself.
  pack:
    needs: prebuild
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with: { pattern: "{linux,darwin,win32}-*", path: prebuilds }
      - run: apt-get update -qq && apt-get install -qq --yes cmake
      - run: npm run tarballs -- prebuilds
      - uses: actions/upload-artifact@v4
        with: { name: release, path: build/tarballs/*.tgz }

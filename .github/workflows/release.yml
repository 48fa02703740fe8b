# Builds and tries the downloads on each platform. For a tag, it attaches them to its release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

env:
  # The PRONOM release that our signatures are merged with.
  PRONOM_SIGNATURES: DROID_SignatureFile_V122.xml
  PRONOM_CONTAINERS: container-signature-20260119.xml

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # What is the same on every platform comes from this one.
          - { runner: ubuntu-latest, platform: linux-x64, common: true }
          - { runner: windows-latest, platform: win-x64 }
          - { runner: macos-latest, platform: darwin-arm64 }
          - { runner: macos-15-intel, platform: darwin-x64 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          check-latest: true
      - name: Check that the tag names this version
        if: github.ref_type == 'tag'
        run: |
          version=$(node -p 'require("./package.json").version')
          [[ $GITHUB_REF_NAME == "v$version" ]] || { echo "package.json has $version"; exit 1; }
      - run: npm ci --ignore-scripts
      - name: Build the archive
        if: ${{ !matrix.common }}
        run: npm run release -- --out release
      - name: Test, and build the archive and the merged signatures
        if: matrix.common
        run: |
          npm test
          for name in "$PRONOM_SIGNATURES" "$PRONOM_CONTAINERS"; do
            curl --fail --location --retry 3 --create-dirs --output "$RUNNER_TEMP/pronom/$name" \
              "https://cdn.nationalarchives.gov.uk/documents/$name"
          done
          npm run release -- --out release --pronom "$RUNNER_TEMP/pronom"
      - name: Try the archive
        run: bash .github/smoke-test.sh release/json2pronom-*-${{ matrix.platform }}.*
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: release/${{ matrix.common && '*' || format('json2pronom-*-{0}.*', matrix.platform) }}
          if-no-files-found: error

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v5
        with:
          path: release
          merge-multiple: true
      - name: List the checksums of every platform
        working-directory: release
        run: |
          rm SHA256SUMS
          files=(*)
          sha256sum "${files[@]}" >SHA256SUMS
      - name: Attach the downloads to the tag
        run: |
          if gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1; then
            gh release upload "$GITHUB_REF_NAME" release/* --clobber
          else
            gh release create "$GITHUB_REF_NAME" release/* --verify-tag --generate-notes
          fi

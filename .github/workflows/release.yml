name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  jar:
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: '17', cache: maven}
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with: {name: jar, path: target/poolbench.jar, if-no-files-found: error}

  # Every installer wraps the same jar, so this also shows that the jar starts on each system.
  installer:
    needs: jar
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: '17', cache: maven}
      - uses: actions/download-artifact@v4
        with: {name: jar, path: target}
      - if: runner.os == 'Linux'
        run: sudo apt-get update -qq
      - run: bash installer/build.sh
      - run: bash installer/smoke-test.sh
        timeout-minutes: 10
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ matrix.os }}
          path: target/packages/*
          if-no-files-found: error

  draft:
    needs: installer
    if: github.ref_type == 'tag'
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: {path: files, merge-multiple: true}
      - run: gh release create "$GITHUB_REF_NAME" files/* --draft --repo "$GITHUB_REPOSITORY" --title "Poolbench ${GITHUB_REF_NAME#v}"
        env:
          GH_TOKEN: ${{ github.token }}

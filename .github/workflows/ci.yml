name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  # Node 22 comes with npm 10, as on most laptops. The scripts run under the pinned Node 24.
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes poppler-utils
      - if: runner.os == 'Linux'
        run: bash .ci/run
        env: { CHROMIUM_PATH: /usr/bin/google-chrome }
      - if: runner.os == 'Linux'
        run: npm run build:kernel && git diff --exit-code
      - if: runner.os != 'Linux'
        run: npm ci && npm test
        shell: bash

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - run: npx install-electron
      - run: npm run package
      - name: Let Chromium's sandbox start, as the manual tells users to
        if: runner.os == 'Linux'
        run: |
          for helper in node_modules/electron/dist/chrome-sandbox release/linux*unpacked/chrome-sandbox; do
            sudo chown root "$helper" && sudo chmod 4755 "$helper"
          done
      - run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npm run test:electron
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.AppImage

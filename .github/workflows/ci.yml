name: CI

on:
  pull_request:
  push:
    branches: [main]
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          # One test runs the bundle of the first release.
          fetch-depth: 0
      - name: Restore the test tools, which a release builds afresh
        if: github.event_name != 'workflow_dispatch'
        uses: actions/cache@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ~/.cache/hf-test-tools
          key: test-tools-${{ runner.os }}-${{ hashFiles('test/rig/tools.ts', 'test/rig/control-plane/**') }}
      - run: .ci/run

  # The test cluster runs on Linux alone. Elsewhere: the unit tests, and the bundled action on the example.
  portable:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./
        with:
          command: diff
          against: base
          comment: false
          cache: false
          working-directory: examples/shop
          environment: staging, production
          helm-version: 4.x
      - run: hf --file examples/shop/helmfile.yaml --environment production template
      - run: npm run test:unit

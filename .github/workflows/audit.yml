name: Audit

# Apart from CI, since an advisory can appear at any time and must not hold up an unrelated change.
on:
  schedule:
    - cron: '17 5 * * 1'
  pull_request:
    paths: [package-lock.json]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: audit-${{ github.ref }}
  cancel-in-progress: true

jobs:
  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      # What dist/ bundles is among the devDependencies, and so are the tools that build it.
      - run: npm audit --package-lock-only --include=dev

# Spreads a large project over several runners. A pull request gets one comment, and a merge one deployment record.
# Only a merge gets the cluster; a pull request runs in no GitHub environment, and is compared with its base.
# Make two GitHub environments, each with a secret KUBECONFIG and limited to the branch main: production-plan and production.
name: Sharded

on:
  pull_request:
  push:
    branches: [main]

permissions: {}

concurrency:
  group: sharded-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  split:
    runs-on: ubuntu-latest
    environment: ${{ github.event_name == 'push' && 'production-plan' || '' }}
    permissions:
      contents: read
    outputs:
      changed: ${{ steps.hf.outputs.changed }}
      matrix: ${{ steps.hf.outputs.matrix }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: hf
        uses: org/hf-action@v1
        with:
          command: matrix
          shards: 8
          environment: production
          against: ${{ github.event_name == 'push' && 'cluster' || 'base' }}
          kubeconfig: ${{ github.event_name == 'push' && secrets.KUBECONFIG || '' }}

  shard:
    name: ${{ matrix.name }}
    needs: split
    if: needs.split.outputs.changed == 'true'
    runs-on: ubuntu-latest
    environment: ${{ github.event_name == 'push' && 'production' || '' }}
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.split.outputs.matrix) }}
    permissions:
      contents: read
      deployments: read
      pull-requests: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: hf
        uses: org/hf-action@v1
        with:
          environment: ${{ matrix.environment }}
          shard: ${{ matrix.shard }}
          kubeconfig: ${{ github.event_name == 'push' && secrets.KUBECONFIG || '' }}
          require-review: true
      - if: always() && steps.hf.outputs.result != ''
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: hf-${{ matrix.name }}
          path: ${{ steps.hf.outputs.result }}
          overwrite: true
          retention-days: 3

  report:
    needs: [split, shard]
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      deployments: write
      pull-requests: write
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: hf-*
          path: results
      - uses: org/hf-action@v1
        with:
          command: report
          environment: production
          matrix: ${{ needs.split.outputs.matrix }}
          results: results

name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 3 * * 1"

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's Chromium, PostgreSQL and MariaDB, and needs to be root for that.
    container: node:20-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - uses: mamba-org/setup-micromamba@v3
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: Choose a fresh seed for the property tests
        if: github.event_name == 'schedule'
        run: echo "X_SEED=$(shuf -i 1-2000000000 -n 1)" | tee -a "$GITHUB_ENV"
      - run: bash .ci/run

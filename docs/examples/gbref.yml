# Copy this to .github/workflows/. It expects an adapter at tests/gbref-adapter, and gbref's source
# as a submodule in third_party/gbref; `uses: OWNER/gbref@COMMIT` needs no submodule. Known failures
# name generated cases, and --edition keeps those the same from release to release.
name: gbref
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          submodules: true
      # Build your own project here.
      - uses: ./third_party/gbref
        with:
          command: tests/gbref-adapter
          arguments: --edition 2 --family all --count 2000 --jobs 4

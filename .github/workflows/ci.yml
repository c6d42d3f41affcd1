name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        working-directory: PSJmes
    steps:
      - uses: actions/checkout@v4
        with:
          path: PSJmes
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x

      - name: Get the public suites
        run: ./build.ps1 Suites
        shell: pwsh

      - name: Every check
        if: runner.os == 'Linux'
        run: bash .ci/run

      - name: PowerShell 7
        if: runner.os != 'Linux'
        run: dotnet tool exec PowerShell -- ./build.ps1 Test

      - name: Windows PowerShell 5.1
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        run: dotnet tool exec PowerShell -- ./build.ps1 Pester -On WindowsPowerShell -NoBuild

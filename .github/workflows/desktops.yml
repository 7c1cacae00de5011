# Runs the readers and the galleries on the systems that scripts/test cannot reach.
name: Windows and macOS

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            reader: windows
            launcher: ./livery.cmd
            report: dev.livery.theme.windows.internal.Main
            jars: .livery/windows/build-*
          - os: macos-latest
            reader: macos
            launcher: ./livery
            report: dev.livery.theme.macos.Main
            jars: .livery/current/lib
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      LIVERY: ${{ matrix.launcher }}
      READER: ${{ matrix.reader }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven

      - name: Build
        run: |
          mkdir results
          "$LIVERY" --version

      - name: Report what the system says
        run: |
          "$LIVERY" doctor --raw | tee results/doctor.txt
          java --enable-native-access=com.sun.jna --module-path ${{ matrix.jars }} \
            --module "dev.livery.theme.$READER/${{ matrix.report }}" | tee results/reader.txt

      - name: Read and draw both modes
        run: |
          set_mode() {
            if [ "$READER" = windows ]; then
              light=1
              [ "$1" = light ] || light=0
              MSYS_NO_PATHCONV=1 reg add 'HKCU\Software\Microsoft\Windows\CurrentVersion\Themes\Personalize' \
                /v AppsUseLightTheme /t REG_DWORD /d "$light" /f
            elif [ "$1" = dark ]; then
              defaults write -g AppleInterfaceStyle Dark
            else
              defaults delete -g AppleInterfaceStyle || true
            fi
          }
          expect() {
            found=$("$LIVERY" theme get "$1" | tr -d '\r')
            [ "$found" = "$2" ] || { echo "$1 is $found, not $2"; exit 1; }
          }
          for mode in light dark; do
            set_mode "$mode"
            expect source "$READER"
            expect mode "$mode"
            for toolkit in fx swing; do
              "$LIVERY" gallery --toolkit "$toolkit" --screenshot "results/$toolkit-$mode.png"
              test -s "results/$toolkit-$mode.png"
            done
          done

      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: ${{ matrix.reader }}
          path: results

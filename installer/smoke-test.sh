#!/usr/bin/env bash
# Installs the package that build.sh made for this system, estimates with its command, and opens its window.
# It changes the system, so it is meant for a machine that is thrown away afterwards.
set -euo pipefail
cd "$(dirname "$0")/.."
packages=target/packages

case $(uname -s) in
  Linux)
    sudo=$([[ $(id -u) == 0 ]] || echo sudo)
    $sudo apt-get install -y -qq --no-install-recommends ./$packages/*.deb xvfb xauth >/dev/null
    command=(poolbench)
    window=(xvfb-run -a timeout 15 poolbench)
    ;;
  Darwin)
    hdiutil attach -quiet -mountpoint target/mounted $packages/*.dmg
    cp -R target/mounted/Poolbench.app /Applications
    hdiutil detach -quiet target/mounted
    command=(/Applications/Poolbench.app/Contents/MacOS/Poolbench)
    window=(perl -e 'alarm 15; exec @ARGV' "${command[0]}")
    ;;
  *)
    MSYS2_ARG_CONV_EXCL='*' msiexec /i "$(cygpath -aw $packages/*.msi)" /qn
    command=("$PROGRAMFILES/Poolbench/app/poolbench.cmd")
    window=(timeout 15 "$PROGRAMFILES/Poolbench/runtime/bin/java.exe" -jar "$PROGRAMFILES/Poolbench/app/poolbench.jar")
    ;;
esac

cp resources/org/poolbench/samples/grunfeld.csv target/投資.csv
printf '%s\n' 'ls(cx=f) inv c value capital' 'writeup "smoke.docx"' >target/smoke.prg
rm -f target/smoke.docx
(cd target && "${command[@]}" run --data 投資.csv smoke.prg) >target/smoke.txt
# The published slope of value.
grep 0.110124 target/smoke.txt
unzip -tq target/smoke.docx

# A window that opens stays until the time is up: 124 is the status of timeout, and 142 that of the alarm.
status=0
"${window[@]}" || status=$?
[[ $status == 124 || $status == 142 ]]

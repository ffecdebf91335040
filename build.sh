#!/usr/bin/env bash
# Builds, lints, packs and tests everything, then starts the built product. Arguments go to Maven.
set -euo pipefail
cd "$(dirname "$0")"

display=()
if [ "$(uname)" = Linux ]; then
  releng/scripts/packages xvfb xauth libgtk-3-0 fontconfig fonts-dejavu-core xdotool shellcheck \
    zip unzip binutils
  display=(xvfb-run -a -s '-screen 0 1440x900x24')
fi
shellcheck undertone build.sh .ci/run releng/scripts/* features/*/root/unix/* releng/distribution/macos/undertone

mkdir -p .mvn/dist
touch .mvn/dist/started
${display[@]+"${display[@]}"} releng/scripts/maven -Pquality clean verify "$@"
touch -r .mvn/dist/started releng/org.undertone.product/target/built-from-sources-of
./undertone --warm-up || true
./undertone --version

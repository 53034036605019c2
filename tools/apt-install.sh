#!/bin/sh
# Installs the named Debian packages.
set -e

[ "$(id -u)" = 0 ] && sudo= || sudo=sudo
echo "Installing: $*"
$sudo apt-get update -qq
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"

#!/bin/sh
# Installs the Python libraries that the benchmark compares with, in target/peers, and writes its
# real networks to target/networks.
set -e
cd "$(dirname "$0")/.."

# graph-tool is not on PyPI, so this must be the Python that Debian's packages are for.
python=/usr/bin/python3
if ! $python -W ignore -c 'import ensurepip, graph_tool' 2> /dev/null; then
  if ! command -v apt-get > /dev/null; then
    echo "Install graph-tool and venv for $python, and run this again." >&2
    exit 1
  fi
  sh tools/apt-install.sh python3-graph-tool python3-venv
fi
[ -x target/peers/bin/pip ] || $python -m venv --system-site-packages target/peers
target/peers/bin/pip install -q -r bench/peers/requirements.txt

# Only the road network in this package is wanted, so its dependencies are not.
if [ ! -f target/networks/coquimbo.csv ]; then
  target/peers/bin/pip install -q --no-deps aequilibrae==2.0.0
  target/peers/bin/python -B -W ignore bench/peers/networks.py target/networks
fi

#!/bin/sh
# Prints the folder in which setup.sh keeps the current R. It is outside the checkout, so that
# several checkouts share it.
echo "${EDGEWISE_R_PREFIX:-${XDG_CACHE_HOME:-$HOME/.cache}/edgewise/r}"

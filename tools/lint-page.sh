#!/bin/sh
# Lints the scripts of the interactive page with Biome, from conda-forge. They share their
# variables, so they are joined in the order that the page has them.
set -e
cd "$(dirname "$0")/.."

prefix="$(dirname "$(sh tools/r-prefix.sh)")/biome-2.4"
[ -x "$prefix/bin/biome" ] ||
  micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge biome=2.4
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
(cd inst/page && cat scene.js stage.js controls.js time.js) > "$work/page.js"
echo '{"linter": {"rules": {"correctness": {"noUndeclaredVariables": "error"}}}}' > "$work/biome.json"
cd "$work"
"$prefix/bin/biome" lint --error-on-warnings page.js

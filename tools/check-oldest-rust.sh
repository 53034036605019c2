#!/bin/sh
# Type-checks the Rust code with the oldest version that Cargo.toml allows, from conda-forge.
set -e
cd "$(dirname "$0")/.."

version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
grep -qF "rustc (>= $version)" DESCRIPTION || {
  echo "DESCRIPTION must ask for Rust $version, as Cargo.toml does." >&2
  exit 1
}
prefix="$(dirname "$(sh tools/r-prefix.sh)")/rust-$version"
[ -x "$prefix/bin/cargo" ] ||
  micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge "rust=$version"
PATH="$prefix/bin:$PATH" cargo check --locked --workspace --all-targets --target-dir target/oldest-rust

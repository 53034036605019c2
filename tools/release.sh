#!/bin/sh
# Builds target/dist/edgewise_VERSION.tar.gz from the tracked files, with the vignettes, and with
# the crates and their licences.
set -e
cd "$(dirname "$0")/.."
dist="$PWD/target/dist"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
package="$work/edgewise"

mkdir "$package"
git ls-files -z --cached --others --exclude-standard | xargs -0 tar cf - | tar xf - -C "$package"

cargo vendor --locked --quiet --respect-source-config --versioned-dirs "$work/vendor" > /dev/null
# Cargo also vendors optional dependencies that no platform builds, and needs only their manifests.
cargo tree --locked --workspace --target all --prefix none --format '{p}' |
  sed 's/ v/-/; s/ .*//' | sort -u > "$work/used"
for crate in "$work"/vendor/*; do
  grep -qxF "${crate##*/}" "$work/used" && continue
  find "$crate" -type f ! -name Cargo.toml ! -name .cargo-checksum.json -delete
  mkdir -p "$crate/src" && touch "$crate/src/lib.rs"
done
# The crates' own tests and examples are never built, and would take the tarball over CRAN's 10 MB.
for crate in "$work"/vendor/*; do
  rm -rf "$crate/tests" "$crate/benches" "$crate/examples" "$crate/src/test_data"
  sed 's/"files":{[^}]*}/"files":{}/' "$crate/.cargo-checksum.json" > "$work/checksum"
  mv "$work/checksum" "$crate/.cargo-checksum.json"
done
# windows-sys has a folder for each of its features, of which few are used on any platform.
cargo tree --locked --workspace --target all --prefix none --format '{p} {f}' |
  sed -n 's/^windows-sys [^ ]* //p' | tr ', ' '\n\n' | sort -u > "$work/features"
for root in "$work"/vendor/windows-sys-*/src/Windows; do
  [ -d "$root" ] || continue
  (cd "$root" && find ./* -depth -type d) | while read -r folder; do
    grep -qxF "$(echo "${folder#./}" | tr / _)" "$work/features" || rm -rf "${root:?}/$folder"
  done
done
# A directory in this file is relative to the parent of the folder that it is unpacked in.
cat > "$work/vendor.toml" <<TOML
[source.crates-io]
replace-with = "vendored"

[source.vendored]
directory = "target/vendor"
TOML
tar cf - -C "$work" vendor vendor.toml | xz -9e > "$package/src/rust/vendor.tar.xz"
Rscript tools/write-copyrights.R "$work/vendor" "$work/used" "$package/inst/COPYRIGHTS"
echo "Copyright: The Rust crates and their licences are in inst/COPYRIGHTS." >> "$package/DESCRIPTION"

rm -rf "$dist"
mkdir -p "$dist"
cd "$dist"
# This build serves only to run the vignettes.
EDGEWISE_PROFILE=quick R CMD build "$package"

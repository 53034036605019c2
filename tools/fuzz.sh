#!/bin/sh
# Fuzzes the named parsers, or all, for FUZZ_SECONDS each. The package must be installed.
# The corpus is kept in target/fuzz/corpus, and inputs that fail in target/fuzz/faults.
set -e
cd "$(dirname "$0")/.."
work="${CARGO_TARGET_DIR:-$PWD/target}/fuzz"

command -v cargo-fuzz > /dev/null || cargo install --locked cargo-fuzz
# The readers hold no unsafe code, so they need no sanitizer, and thus no nightly compiler.
cargo fuzz build --sanitizer none --release --debug-assertions --target-dir "$work"
[ -d "$work/corpus" ] || Rscript fuzz/seeds.R "$work/corpus"
mkdir -p "$work/faults"

# Under a cap, a size that a file announces must be refused by our own checks.
ulimit -v 1000000
status=0
for target in ${*:-$(cargo fuzz list)}; do
  "$work"/*/release/"$target" "$work/corpus/$target" -max_total_time="${FUZZ_SECONDS:-60}" \
    -max_len=4096 -timeout=20 -artifact_prefix="$work/faults/$target-" \
    > "$work/$target.log" 2>&1 || status=1
  echo "$target: $(grep -a -m1 -A1 '^Done\|panicked\|ERROR\|memory alloc' "$work/$target.log")"
done
exit $status

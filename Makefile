# demo   install what is missing, install edgewise, and analyse a network
# test   the same set-up, then the Rust and R test suites
# bench  time edgewise beside other libraries; PARTS=names and ONLY=pattern pick rows
# dev    build incrementally, regenerate wrappers and help pages, and install
# lint, check, fresh, smoke   the further steps of CI

export PATH := $(PATH):$(HOME)/.cargo/bin
export CARGO_TARGET_DIR ?= $(CURDIR)/target

.PHONY: demo install test bench dev lint check fresh smoke

demo: install
	Rscript tools/demo.R

install:
	sh tools/setup.sh use
	sh tools/install.sh

test:
	sh tools/setup.sh test
	cargo test --locked --profile quick -p edgewise-core -p edgewise-io
	EDGEWISE_PROFILE=quick sh tools/install.sh
	Rscript tools/test.R

bench:
	sh tools/setup.sh bench
	sh tools/setup-peers.sh
	sh tools/install.sh
	PARTS='$(PARTS)' sh bench/all.sh '$(ONLY)'

# The whole benchmark on tiny graphs, with whichever build is installed.
smoke:
	sh tools/setup.sh bench
	sh tools/setup-peers.sh
	target/peers/bin/ruff check --no-cache bench/peers
	target/peers/bin/mypy --config-file bench/peers/pyproject.toml --cache-dir target/mypy bench/peers
	BENCH_SMOKE=1 sh bench/all.sh > target/smoke.log

dev:
	sh tools/setup.sh test
	sh tools/dev-install.sh

lint:
	cargo fmt --all --check
	cargo clippy --locked --profile quick --workspace --all-targets -- -D warnings
	Rscript tools/lint.R

check:
	sh tools/check.sh

fresh: dev
	@! git status --porcelain NAMESPACE man R/bridge-wrappers.R | grep . || \
	  { echo "Generated files are stale: run 'make dev' and commit them." >&2; exit 1; }

# demo   install what is missing, install edgewise, and analyse a network
# test   the same set-up, then the Rust and R test suites
# bench  time edgewise beside igraph; ONLY=pattern picks rows
# dev    build incrementally, regenerate wrappers and help pages, and install
# lint, check, fresh   the further steps of CI

export PATH := $(PATH):$(HOME)/.cargo/bin
export CARGO_TARGET_DIR ?= $(CURDIR)/target

.PHONY: demo install test bench dev lint check fresh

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
	sh tools/install.sh
	Rscript bench/run.R '$(ONLY)'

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

# demo         install what is missing, install edgewise, and analyse a network
# test         the same set-up, then the Rust and R test suites
# dev          build incrementally, regenerate wrappers and help pages, and install
# bench        time edgewise beside other libraries; PARTS=names and ONLY=pattern pick rows
# release      build the source tarball, with vendored crates, in target/dist
# try-install  install that and the git sources as a new user would, and run the README
# fuzz         fuzz the parsers; ONLY=names picks some, and FUZZ_SECONDS is the time for each
# memcheck     run the bridge under gctorture() and valgrind
# interrupts   measure how soon long jobs stop on Ctrl-C
# growth       time every export on awkward shapes at two sizes; ONLY=pattern picks calls
# memory-caps  run every export under caps on memory; ONLY=pattern picks calls
# calibration  check intervals, standard errors and p-values by simulation; ONLY=pattern picks
# companions   give our graphs to packages that are built on igraph; needs igraph 2
# oldest-rust  type-check the Rust code with the oldest version that we ask for
# fresh, lint, smoke, check   the further steps of CI
#
# These use the R that is on the PATH, and with none they set one up. WITH_R=current uses
# conda-forge's R, on which we develop, and WITH_R=oldest uses Debian's.

R_PREFIX := $(shell sh tools/r-prefix.sh)
R_FOLDER_current := $(R_PREFIX)/bin:
R_FOLDER_oldest := /usr/bin:
export WITH_R
export PATH := $(R_FOLDER_$(WITH_R))$(PATH):$(HOME)/.cargo/bin:$(R_PREFIX)/bin
export CARGO_TARGET_DIR ?= $(CURDIR)/target

.PHONY: demo install test bench dev lint check fresh smoke release try-install fuzz memcheck \
  interrupts growth memory-caps companions oldest-rust calibration

demo: install
	Rscript tools/demo.R

install:
	sh tools/setup.sh use
	sh tools/install.sh

test:
	sh tools/setup.sh test
	cargo test --locked --profile quick --workspace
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
	cargo fmt --manifest-path fuzz/Cargo.toml --check
	cargo clippy --locked --manifest-path fuzz/Cargo.toml -- -D warnings
	sh tools/lint-page.sh
	Rscript tools/lint.R
	Rscript tools/check-manual.R

calibration: install
	Rscript bench/calibration.R '$(ONLY)'

companions:
	sh tools/setup.sh companions
	Rscript tools/test.R '' companions

oldest-rust:
	sh tools/check-oldest-rust.sh

release:
	sh tools/setup.sh release
	sh tools/release.sh

check: release
	sh tools/check.sh

try-install: release
	sh tools/try-install.sh

fuzz: dev
	sh tools/fuzz.sh $(ONLY)

memcheck: dev
	sh tools/setup.sh release
	sh tools/memcheck.sh

interrupts: install
	sh tools/setup.sh test
	Rscript bench/interrupts.R '$(ONLY)'

growth memory-caps: install
	sh tools/setup.sh test
	Rscript bench/stress/$@.R '$(ONLY)'

fresh: dev
	@! git status --porcelain NAMESPACE man R/bridge-wrappers.R | grep . || \
	  { echo "Generated files are stale: run 'make dev' and commit them." >&2; exit 1; }

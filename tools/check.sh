#!/bin/sh
# Runs R CMD check --as-cran on the release, and fails on an error or a warning.
set -e
cd "$(dirname "$0")/../target/dist"

# The checks that ask a server are left out; the one for cyclic dependencies gets an empty index.
mkdir -p repository/src/contrib
: > repository/src/contrib/PACKAGES
echo "options(repos = c(CRAN = 'file://$PWD/repository'))" > profile.R
export R_PROFILE_USER="$PWD/profile.R"
export _R_CHECK_CRAN_INCOMING_REMOTE_=false _R_CHECK_SYSTEM_CLOCK_=false
# conda-forge lacks two suggested packages.
export _R_CHECK_FORCE_SUGGESTS_=false
# The manual's usual typewriter font comes only with a gigabyte of others.
export R_RD4PDF=times,hyper

R CMD check --as-cran edgewise_*.tar.gz || {
  cat edgewise.Rcheck/00install.out
  exit 1
}
! grep -q '^Status:.*WARNING' edgewise.Rcheck/00check.log

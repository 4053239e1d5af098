# shellcheck shell=bash
# The start of every script: strict mode, the checkout as working folder, and the functions that install and build.

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
cd "$root"

# Standard output is kept for results.
say() { echo "==> $*" >&2; }

fail() {
  echo "$*" >&2
  exit 1
}

# Prints the comment at the head of the calling script.
usage() { sed -n '2,/^$/s/^# \{0,1\}//p' "scripts/${0##*/}"; }

# help_if_asked ARGUMENTS...
help_if_asked() {
  case ${1:-} in -h | --help) usage && exit ;; esac
}

refuse_arguments() {
  usage >&2
  exit 2
}

source scripts/lib/install.sh
source scripts/lib/build.sh

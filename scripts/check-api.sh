#!/usr/bin/env bash
# Fails if the exported Go API breaks that of a release in internal/promises/testdata.
#   check-api.sh APIDIFF
set -euo pipefail
apidiff=$(realpath "$1")
cd "$(dirname "$0")/.."

for record in internal/promises/testdata/*/api.zip; do
  # apidiff exits with 0 whatever it finds, and names each internal package that it skips.
  changes=$("$apidiff" -m -incompatible "$record" bogenschnell 2> >(grep -v '^Ignoring internal package ' >&2))
  if [ -n "$changes" ]; then
    echo "These changes break the API of release $(basename "$(dirname "$record")"):" >&2
    echo "$changes" >&2
    exit 1
  fi
done

#!/usr/bin/env bash
# Writes the exported Go API of a release, as apidiff's export data, for check-api.sh.
#   record-api.sh APIDIFF RELEASE_CHECKOUT internal/promises/testdata/VERSION/api.zip
set -euo pipefail
apidiff=$(realpath "$1") release=$2 record=$(realpath -m "$3")

mkdir -p "$(dirname "$record")"
# Export data names its source files. -trimpath keeps this computer's folders out of it.
(cd "$release" && GOFLAGS="$(go env GOFLAGS) -trimpath" "$apidiff" -m -w "$record" bogenschnell)
# apidiff ignores internal packages, and they are most of the file.
zip --quiet --delete "$record" '*/internal/*'

// Package promises holds what each release offered, and tests that today's
// program still offers it. testdata has a folder for each release, which is never changed:
//
//   - api.zip is the exported Go API. `make lint` compares it with today's.
//   - lessons.txt, commands.txt and drive.txt are what the released binary answered.
//
// To add a release, check it out in the folder RELEASE and build it there. Then,
// with zip installed and with the apidiff that `make lint` has put in bin:
//
//	scripts/record-api.sh bin/apidiff-*/apidiff RELEASE internal/promises/testdata/VERSION/api.zip
//	go test ./internal/promises -record "$(realpath RELEASE/bin/bogenschnell)"
package promises

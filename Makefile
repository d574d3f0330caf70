LINTER_VERSION := v2.15.0
LINTER := bin/golangci-lint-$(LINTER_VERSION)/golangci-lint
APIDIFF_VERSION := v0.0.0-20261211212107-2c960c75c82f
APIDIFF := bin/apidiff-$(APIDIFF_VERSION)/apidiff

# Packages with files for Windows alone. They use no C, so vet needs no cross-compiler.
WINDOWS_PACKAGES := $(sort $(dir $(wildcard ./audio/*_windows.go ./internal/*/*_windows.go)))

# As in the packages: no emoji font, and no blinking cursor that keeps the window drawing.
TAGS := no_emoji,no_animations

.PHONY: run build test proof lint bench bench-long package try-packages

# Opens the app. Without a display it drives a lesson in the terminal instead.
run: build
	@if [ "$$(uname)" = Linux ] && [ -z "$$DISPLAY" ]; then \
		echo "There is no display, so the model driver takes a lesson here in the terminal."; \
		echo; \
		bin/bogenschnell run transmission; \
	else \
		bin/bogenschnell; \
	fi

build:
	@scripts/setup.sh build
	@echo "Building bin/bogenschnell. The first build takes a few minutes."
	@go build -tags $(TAGS) -o bin/bogenschnell .

# These run in real time, so each gets the machine to itself.
REAL_TIME := bogenschnell/audio bogenschnell/app/internal/teaching bogenschnell/internal/classroom bogenschnell/internal/e2e

# BOGENSCHNELL_E2E turns a missing tool of the window tests from a skip into a failure.
test:
	@scripts/setup.sh test
	packages=$$(go list ./...) && GOGC=300 BOGENSCHNELL_E2E=required \
		go test -timeout 30m $$(echo "$$packages" | grep -Fvx $(addprefix -e ,$(REAL_TIME)))
	BOGENSCHNELL_E2E=required go test -p 1 -timeout 30m $(REAL_TIME)

# The long form of the proof of the grading; docs/grading.md explains it.
proof:
	BOGENSCHNELL_PROOF=long go test -p 1 -timeout 3h -v -run 'GradingIsFair|Lawful|Unsafe|MissingRule|HarshRule|DrawnExams|DrawnCheckRides|FullMarksInTwo|DoingNothing' ./lessons ./lessons/driver ./internal/study ./internal/checkride ./internal/blueprint

lint: $(LINTER) $(APIDIFF)
	@scripts/setup.sh build
	go build ./...
	go vet ./...
	GOOS=windows CGO_ENABLED=0 go vet $(WINDOWS_PACKAGES)
	$(LINTER) run ./...
	scripts/check-api.sh $(APIDIFF)

$(LINTER):
	GOBIN=$(CURDIR)/$(dir $@) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)

$(APIDIFF):
	GOBIN=$(CURDIR)/$(dir $@) go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)

# Writes the Windows zip, the .deb and the Linux tarball to dist/.
package:
	@scripts/setup.sh package
	@packaging/package.sh

# Tries what is in dist/. It installs the .deb for a moment, so it needs root or sudo.
try-packages:
	@scripts/setup.sh try
	@packaging/try.sh

# docs/performance.md explains these two. They take about 10 and 45 minutes, and want an idle machine.
# EARLIER is the full path of an older binary to compare the peak memory with.
bench:
	@scripts/setup.sh test
	go test -p 1 -run '^$$' -bench . ./audio ./lessons ./internal/checkride ./cab/... ./app/...
	go test -run '^$$' -bench . -skip Endurance -benchtime 1x -timeout 20m ./internal/e2e -earlier '$(EARLIER)'
	go test -run '^$$' -bench . -benchtime 1x -timeout 20m ./internal/classroom

bench-long:
	@scripts/setup.sh test
	go test -run '^$$' -bench Endurance -benchtime 1x -timeout 90m ./internal/e2e

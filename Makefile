GOLANGCI_VERSION := 2.12.2
GOLANGCI_ON_PATH = $(filter $(GOLANGCI_VERSION),$(shell golangci-lint version --short 2>/dev/null))
GOLANGCI_HOME := .tools/golangci-lint-$(GOLANGCI_VERSION)
GOLANGCI_LOCAL := $(GOLANGCI_HOME)/bin/golangci-lint
GOLANGCI = $(if $(GOLANGCI_ON_PATH),golangci-lint,$(GOLANGCI_LOCAL))
# The linter caches findings by a file's content, but keeps its absolute path in them. Read by another checkout, or after
# a move, they would escape the exclusions that go by path. So each place that the checkout stands in has its own cache.
GOLANGCI_CACHE := $(CURDIR)/.tools/lint-cache$(CURDIR)

# SQLite is translated C, in memory that the race detector does not watch, and instrumenting it is slow.
# Leave out no package that uses sync.Map: the linker may take its copy for everyone, and report races that are none.
UNWATCHED := -gcflags=modernc.org/sqlite/lib=-race=false -gcflags=modernc.org/memory=-race=false -gcflags=modernc.org/libc=-d=checkptr=0
RACE_FLAG := $(if $(filter 1,$(RACE)),-race $(UNWATCHED))
# The linter runs vet. Many tests wait for a peer or a job, so more of them run at once than there are cores.
GO_TEST = $(WITH_POSTGRES) go test -vet=off -parallel 4 -timeout 30m
# These take one random step at a time, thousands of times. The race detector would make them four times as slow.
RANDOM_TESTS := ^TestRandom
RANDOM_PACKAGES = $(sort $(dir $(shell grep -rl --include='*_test.go' --exclude-dir=node_modules '^func TestRandom' .)))
NODE_MODULES := web/node_modules/.package-lock.json examples/logbook/node_modules/.package-lock.json
GENERATED := graph web/dist docs/reference.md
PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64
VERSION ?= $(patsubst v%,%,$(shell git describe --tags --always --dirty 2>/dev/null || echo devel))
WITH_POSTGRES := go run ./internal/dev/withpostgres

# Each is empty when the machine lacks it. web/tests/browser.ts looks for the same browsers.
NODE_FOUND = $(shell command -v npm >/dev/null && node -e 'process.exit(+(parseInt(process.versions.node) < 20))' && echo yes)
CHROMIUM_FOUND = $(or $(KITH_TEST_CHROMIUM),$(shell command -v chromium-headless-shell || command -v chromium || command -v chromium-browser || command -v google-chrome))
BROWSER_TESTS_LACK = $(if $(NODE_FOUND),$(if $(CHROMIUM_FOUND),,Chromium (on PATH or in KITH_TEST_CHROMIUM)),Node 20 or later with npm)

.PHONY: help run build check-node generate check-generated lint linter lint-go lint-web test test-go test-web test-binary browser-tests test-long bench dist snapshot

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-16s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

run: ## Start the demo, with sample people and hubs (needs only Go)
	go run . demo

build: ## Build ./kith (needs only Go)
	CGO_ENABLED=0 go build -trimpath -o kith .

check-node:
	@[ -n "$(NODE_FOUND)" ] || { echo "Install Node 20 or later: this is $$(node --version). Debian has it from version 13." >&2; exit 1; }

# The pages come first: gqlgen compiles the server, which embeds them.
generate: $(NODE_MODULES) ## Rebuild web/dist, the GraphQL code and the API reference (needs Node)
	npm --prefix web run build
	go run ./internal/dev/gqlgen
	go run ./internal/dev/reference

check-generated: generate ## Fail if generating leaves anything that git has not staged or committed
	@stale=$$(git diff --name-only -- $(GENERATED) && git ls-files --others --exclude-standard -- $(GENERATED)) || exit; \
	if [ -n "$$stale" ]; then \
		printf 'These differ from what git holds. Run `make generate` and add them:\n%s\n' "$$stale"; \
		exit 1; \
	fi

lint: lint-go lint-web ## Lint and type-check everything

linter:
	@$(if $(GOLANGCI_ON_PATH),:,$(MAKE) --no-print-directory --silent $(GOLANGCI_LOCAL))

lint-go: linter ## Lint the Go code
	GOLANGCI_LINT_CACHE="$(GOLANGCI_CACHE)" $(GOLANGCI) run

lint-web: $(NODE_MODULES) ## Lint and type-check web/ and the example in TypeScript
	npm --prefix web run lint

test: test-go test-web ## Run every test that this machine can; RACE=1 adds the race detector

test-go: ## Run the Go tests, on PostgreSQL too if it is installed or KITH_TEST_POSTGRES is its URL
	$(GO_TEST) $(RACE_FLAG) -skip '$(RANDOM_TESTS)' ./...
	$(GO_TEST) -run '$(RANDOM_TESTS)' $(RANDOM_PACKAGES)
	@command -v wrk >/dev/null || echo "SKIPPED the tests of bench/load: they need wrk."
	@command -v stripe-mock >/dev/null || echo "SKIPPED the check of the requests to Stripe: it needs stripe-mock."

test-web: ## Run the browser tests, if Node and Chromium are installed
	@if [ -z "$(BROWSER_TESTS_LACK)" ]; then \
		$(MAKE) --no-print-directory browser-tests; \
	elif [ "$(KITH_TEST_REQUIRE_ALL)" = 1 ]; then \
		echo "The browser tests need $(BROWSER_TESTS_LACK), and KITH_TEST_REQUIRE_ALL=1 forbids skipping."; \
		exit 1; \
	else \
		echo "SKIPPED the browser tests: they need $(BROWSER_TESTS_LACK)."; \
	fi

test-binary:
	go build $(RACE_FLAG) -ldflags=-w -o .tools/kith .

# Without halt_on_error a race in the server would only be logged. The server tunes its own collector, as it does in use.
browser-tests: $(NODE_MODULES) test-binary
	KITH_BINARY="$(CURDIR)/.tools/kith" GORACE="$(GORACE) halt_on_error=1" GOGC= GOMEMLIMIT= npm --prefix web test

test-long: ## Run the model and property tests at length, and kill the server 100 times on each database
	$(WITH_POSTGRES) go test $(RACE_FLAG) ./tests/... -count 1 -timeout 3h -run 'Random|Property|SIGKILL' -rapid.checks 200 -rapid.steps 60 -rapid.seed $(or $(SEED),2) -kills 100

bench: ## Run the Go benchmarks; docs/performance.md has the full comparison
	$(WITH_POSTGRES) go test -run '^$$' -bench . -benchmem -timeout 1h -p 1 ./...

dist: ## Build the release archives into dist/ (needs only Go)
	go run ./internal/dev/dist $(VERSION) $(PLATFORMS)

snapshot: ## Record VERSION's schema, names and demo, which later releases are held to
	$(WITH_POSTGRES) go test ./tests/system -count 1 -tags release -run TestRecordRelease -release $(VERSION)

$(NODE_MODULES): %/node_modules/.package-lock.json: %/package.json %/package-lock.json
	npm --prefix $* ci --ignore-scripts

# With micromamba this takes seconds. Without it the linter is built, which takes a few minutes, once.
$(GOLANGCI_LOCAL):
	{ command -v micromamba && micromamba create -qy -p "$(CURDIR)/$(GOLANGCI_HOME)" -c conda-forge golangci-lint=$(GOLANGCI_VERSION); } || \
		GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$(GOLANGCI_VERSION)

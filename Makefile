GOLANGCI_VERSION := 2.15.0
GOLANGCI_ON_PATH = $(filter $(GOLANGCI_VERSION),$(shell golangci-lint version --short 2>/dev/null))
GOLANGCI_LOCAL := .tools/golangci-lint-$(GOLANGCI_VERSION)/golangci-lint
GOLANGCI = $(if $(GOLANGCI_ON_PATH),golangci-lint,$(GOLANGCI_LOCAL))

RACE_FLAG := $(if $(filter 1,$(RACE)),-race)
NODE_MODULES := web/node_modules/.package-lock.json
GENERATED := graph web/dist

# Each is empty when the machine lacks it. web/tests/browser.ts looks for the same browsers.
NODE_FOUND = $(shell command -v npm >/dev/null && node -e 'process.exit(+(parseInt(process.versions.node) < 20))' && echo yes)
CHROMIUM_FOUND = $(or $(KITH_TEST_CHROMIUM),$(shell command -v chromium || command -v chromium-browser || command -v google-chrome))
BROWSER_TESTS_LACK = $(if $(NODE_FOUND),$(if $(CHROMIUM_FOUND),,Chromium (on PATH or in KITH_TEST_CHROMIUM)),Node 20 or later with npm)

.PHONY: help run build generate check-generated lint lint-go lint-web test test-go test-web browser-tests bench

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-16s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

run: ## Start the demo, with sample people and hubs (needs only Go)
	go run . demo

build: ## Build ./kith (needs only Go)
	CGO_ENABLED=0 go build -trimpath -o kith .

# The pages come first: gqlgen compiles the server, which embeds them.
generate: $(NODE_MODULES) ## Rebuild web/dist and the GraphQL code (needs Node)
	npm --prefix web run build
	go run ./internal/tools/gqlgen

check-generated: generate ## Fail if generating leaves anything that git has not staged or committed
	@stale=$$(git diff --name-only -- $(GENERATED) && git ls-files --others --exclude-standard -- $(GENERATED)) || exit; \
	if [ -n "$$stale" ]; then \
		printf 'These differ from what git holds. Run `make generate` and add them:\n%s\n' "$$stale"; \
		exit 1; \
	fi

lint: lint-go lint-web ## Lint and type-check everything

lint-go: ## Lint the Go code
	@$(if $(GOLANGCI_ON_PATH),:,$(MAKE) --no-print-directory --silent $(GOLANGCI_LOCAL))
	$(GOLANGCI) run

lint-web: $(NODE_MODULES) ## Lint and type-check web/
	npm --prefix web run lint

test: test-go test-web ## Run every test that this machine can; RACE=1 adds the race detector

test-go: ## Run the Go tests, on PostgreSQL too if it is installed or KITH_TEST_POSTGRES is its URL
	go run ./internal/pgtest/withpostgres go test $(RACE_FLAG) -timeout 30m ./...

test-web: ## Run the browser tests, if Node and Chromium are installed
	@if [ -z "$(BROWSER_TESTS_LACK)" ]; then \
		$(MAKE) --no-print-directory browser-tests; \
	elif [ "$(KITH_TEST_REQUIRE_ALL)" = 1 ]; then \
		echo "The browser tests need $(BROWSER_TESTS_LACK), and KITH_TEST_REQUIRE_ALL=1 forbids skipping."; \
		exit 1; \
	else \
		echo "SKIPPED the browser tests: they need $(BROWSER_TESTS_LACK)."; \
	fi

# Without halt_on_error a race in the server would only be logged.
browser-tests: $(NODE_MODULES)
	go build $(RACE_FLAG) -o .tools/kith .
	KITH_BINARY="$(CURDIR)/.tools/kith" GORACE=halt_on_error=1 npm --prefix web test

bench: ## Run the Go benchmarks
	go test -run '^$$' -bench . -benchmem ./...

$(NODE_MODULES): web/package.json web/package-lock.json
	npm --prefix web ci --ignore-scripts

$(GOLANGCI_LOCAL):
	@echo "Building golangci-lint $(GOLANGCI_VERSION) into .tools; this takes a few minutes, once."
	GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$(GOLANGCI_VERSION)

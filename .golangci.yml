version: "2"

run:
  build-tags: [release] # Or the test behind `make snapshot` would first be compiled on the day of a release.

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - gocritic
    - misspell
    - nolintlint
    - revive

  settings:
    # Imports point one way. Each rule lists what a folder may import of ours, from the lowest folder up, and refuses
    # the rest. Tests may build their fixtures with any package. The order of the areas among themselves, and of the
    # parts of the engine, is in internal/dev/lint/order_test.go.
    depguard:
      rules:
        authorization:
          files: ["${config-path}/authorization/**"]
          list-mode: lax
          allow: [&authorization github.com/kith-server/kith/authorization]
          deny: &the-rest
            - &ours
              pkg: github.com/kith-server/kith
              desc: a folder imports only those below it (see .golangci.yml)
        preferences:
          files: ["${config-path}/preferences/**"]
          list-mode: lax
          allow: [*authorization, &preferences github.com/kith-server/kith/preferences]
          deny: *the-rest
        base:
          files: ["${config-path}/internal/base/**", "!$test"]
          list-mode: lax
          allow: [&base github.com/kith-server/kith/internal/base]
          deny: &the-rest-and-graphql
            - *ours
            - { pkg: github.com/99designs/gqlgen, desc: GraphQL belongs in graph }
            - { pkg: github.com/vektah/gqlparser, desc: GraphQL belongs in graph }
        store:
          files: ["${config-path}/internal/store/**", "!$test"]
          list-mode: lax
          allow: [*authorization, *preferences, *base, &store github.com/kith-server/kith/internal/store]
          deny: *the-rest-and-graphql
        engine:
          files: ["${config-path}/internal/engine/**", "!$test"]
          list-mode: lax
          allow: [*authorization, *preferences, *base, *store, &engine github.com/kith-server/kith/internal/engine]
          deny: *the-rest-and-graphql
        delivery:
          files: ["${config-path}/internal/delivery/**", "!$test"]
          list-mode: lax
          allow: [*authorization, *preferences, *base, *store, *engine,
            &delivery github.com/kith-server/kith/internal/delivery]
          deny: *the-rest-and-graphql
        area:
          files: ["${config-path}/internal/area/**", "!$test"]
          list-mode: lax
          allow: [*authorization, *preferences, *base, *store, *engine, *delivery,
            &area github.com/kith-server/kith/internal/area]
          deny: *the-rest-and-graphql
        app:
          files: ["${config-path}/internal/app/**", "!$test"]
          list-mode: lax
          allow: [*authorization, *preferences, *base, *store, *engine, *delivery, *area,
            &app github.com/kith-server/kith/internal/app]
          deny: *the-rest
        graph:
          files: ["${config-path}/graph/**", "!$test"]
          list-mode: lax
          allow: [*authorization, *preferences, *base, *store, *engine, *delivery, *area, *app,
            &graph github.com/kith-server/kith/graph]
          deny: *the-rest
        web:
          files: ["${config-path}/web/**", "!$test"]
          list-mode: lax
          allow: [*base, &web github.com/kith-server/kith/web]
          deny: *the-rest
        api:
          files: ["${config-path}/internal/api/**", "!$test"]
          list-mode: lax
          allow: [*authorization, *preferences, *base, *store, *engine, *delivery, *area, *app, *graph, *web,
            &api github.com/kith-server/kith/internal/api]
          deny: *the-rest
        commands:
          files: ["${config-path}/*.go", "${config-path}/internal/{cli,demo}/**", "!$test"]
          list-mode: lax
          allow: [*authorization, *preferences, *base, *store, *engine, *delivery, *area, *app, *graph, *web, *api,
            github.com/kith-server/kith/internal/demo, github.com/kith-server/kith/internal/cli]
          deny: *the-rest
        examples:
          files: ["${config-path}/examples/**", "!$test"]
          list-mode: lax
          allow: [*authorization, *preferences]
          deny: *the-rest
        # internal/dev, tests and bench may import anything. Any other folder may import nothing at all, not even the
        # standard library, until it has a rule above and is named here.
        a-new-folder-needs-a-rule:
          files:
            - "${config-path}/*/**"
            - "!${config-path}/{authorization,preferences,graph,web,examples,tests,bench}/**"
            - "!${config-path}/internal/{base,store,engine,delivery,area,app,api,cli,demo,dev}/**"
          list-mode: strict
          allow: [nothing]
    gocritic:
      enabled-checks: [ruleguard]
      settings:
        ruleguard:
          rules: "${config-path}/internal/dev/lint/rules.go"
          # Otherwise a rule file that does not load is skipped in silence.
          failOn: all
    nolintlint:
      require-explanation: true
      require-specific: true

  exclusions:
    rules:
      # A deferred Close or Rollback tidies up after the outcome is known, and has nobody to tell.
      - linters: [errcheck]
        source: '^\s*defer .*\.(Close|Rollback)\('
      # Nor has the removal of a temporary folder.
      - linters: [errcheck]
        source: '^\s*defer os\.RemoveAll\('
      # A scenario takes the t of its own subtest, so that it can never use the outer one.
      - linters: [revive]
        path: '_test\.go$'
        text: "^unused-parameter: parameter 't'"
      # These are headings and statuses in many languages.
      - linters: [misspell]
        path: '^internal/base/addressfile/(header|status)\.go$'
      # Tables of test inputs have stray spaces on purpose.
      - linters: [gocritic]
        path: '_test\.go$'
        text: "^mapKey: suspicious whitespace"
      # The schema documents the types that these aliases bind.
      - linters: [revive]
        path: '^graph/internal/model/'
        text: "^exported:"

formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes: [github.com/kith-server/kith]

issues:
  # Show everything at once, not the first few of each kind.
  max-issues-per-linter: 0
  max-same-issues: 0

version: "2"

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
    # Imports point one way: graph → areas → privileges → store, preferences → authorization.
    # The lower layers list what they may import, so that a new area needs no entry here.
    depguard:
      rules:
        authorization:
          files: ["${config-path}/authorization/**"]
          list-mode: lax
          allow:
            - github.com/kith-server/kith/authorization
          deny:
            - pkg: github.com/kith-server/kith
              desc: authorization is pure, and imports nothing of ours
        preferences:
          files: ["${config-path}/preferences/**"]
          list-mode: lax
          allow:
            - github.com/kith-server/kith/authorization
            - github.com/kith-server/kith/preferences
          deny:
            - pkg: github.com/kith-server/kith
              desc: preferences is pure, and imports only authorization
        store:
          # Tests may build their fixtures through the layers above.
          files: ["${config-path}/internal/store/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/kith-server/kith/authorization
            - github.com/kith-server/kith/preferences
            - github.com/kith-server/kith/internal/store
            # Small packages that are no area, and import none.
            - github.com/kith-server/kith/internal/base/address
            - github.com/kith-server/kith/internal/engine/condition
            - github.com/kith-server/kith/internal/base/fault
            - github.com/kith-server/kith/internal/base/boolexpr
            - github.com/kith-server/kith/internal/base/paging
            - github.com/kith-server/kith/internal/base/secret
            - github.com/kith-server/kith/internal/base/validation
          deny:
            - pkg: github.com/kith-server/kith
              desc: the store lies below privileges and every area
        privileges:
          files: ["${config-path}/internal/privileges/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/kith-server/kith/authorization
            - github.com/kith-server/kith/preferences
            - github.com/kith-server/kith/internal/privileges
            - github.com/kith-server/kith/internal/store
            # Small packages that are no area, and import none.
            - github.com/kith-server/kith/internal/base/address
            - github.com/kith-server/kith/internal/engine/condition
            - github.com/kith-server/kith/internal/base/fault
            - github.com/kith-server/kith/internal/engine/verdict
            - github.com/kith-server/kith/internal/base/boolexpr
            - github.com/kith-server/kith/internal/base/paging
            - github.com/kith-server/kith/internal/base/secret
            - github.com/kith-server/kith/internal/base/validation
          deny:
            - pkg: github.com/kith-server/kith
              desc: privileges lies below every area
        areas:
          files:
            - "${config-path}/internal/**"
            # These put the whole server together.
            - "!${config-path}/internal/cli/**"
            - "!${config-path}/internal/demo/**"
            - "!${config-path}/internal/dev/kithtest/**"
            - "!${config-path}/internal/api/server/**"
            - "!$test"
          list-mode: lax
          deny:
            - pkg: github.com/kith-server/kith/graph
              desc: graph calls the areas, never the reverse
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
      # gqlgen writes the resolvers' signatures; their documentation is the schema.
      - linters: [revive]
        path: '\.resolvers\.go$'
        text: "^(exported|unused-parameter):"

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

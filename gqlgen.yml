schema:
  - schema.graphqls
  - graph/schema/*.graphqls

exec:
  package: generated
  layout: follow-schema
  dir: graph/internal/generated

# A type binds to the Go type of the same name in graph/internal/model, and is generated
# there if there is none. A field that the Go type lacks gets a resolver, which
# is written by hand in graph/.
autobind:
  - github.com/kith-server/kith/graph/internal/model
model:
  package: model
  filename: graph/internal/model/generated.go

models:
  ID:
    model: github.com/kith-server/kith/graph/internal/scalar.ID
  String:
    model: github.com/kith-server/kith/graph/internal/scalar.String
  Int:
    model: github.com/kith-server/kith/graph/internal/scalar.Int
  Time:
    model: github.com/kith-server/kith/graph/internal/scalar.Time
  JSON:
    model: github.com/kith-server/kith/graph/internal/scalar.JSON
  PreferenceValue:
    model: github.com/kith-server/kith/graph/internal/scalar.PreferenceValue
  _Any:
    model: github.com/kith-server/kith/graph/internal/scalar.JSON
  _Entity:
    model: github.com/kith-server/kith/graph/internal/model.Entity
  _Service:
    model: github.com/kith-server/kith/graph/internal/model.Subgraph
  User: {fields: {nameIsMadeUp: {resolver: true}}}
  Community: {fields: {discoverability: {resolver: true}}}
  AccessToken: {fields: {lastUsedAt: {fieldName: UsedAt}}}
  Pass: {fields: {reference: {resolver: true}, ended: {resolver: true}}}
  StripeAccount: {fields: {problem: {resolver: true}}}
  StripePrice: {fields: {priceID: {fieldName: ID}, interval: {resolver: true}}}
  SsoSettings: {fields: {domains: {resolver: true}, clientID: {resolver: true}, signInURL: {resolver: true}, signOutURL: {resolver: true}, certificates: {resolver: true}}}
  SsoTest: {fields: {problem: {resolver: true}}}
  Directory: {fields: {groups: {resolver: true}}}
  Wallet: {fields: {address: {resolver: true}}}
  ServiceAccount: {fields: {name: {fieldName: DisplayName}}}

omit_complexity: true # graph/limits.go works out costs from the schema.
omit_root_models: true
omit_typed_input_unmarshalers: true
omit_enum_json_marshalers: true
skip_mod_tidy: true
skip_validation: true

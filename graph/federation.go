package graph

import (
	"context"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/formatter"

	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/references"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Kith is a Federation 2 subgraph. gqlgen's plugin for that would resolve entities on goroutines
// of its own, and outside the middleware that limits every other field.

// subgraphDirectives follow the schema in what a gateway reads.
const subgraphDirectives = `
extend schema @link(url: "https://specs.apollo.dev/federation/v2.0", import: ["@key", "@shareable"])
extend type User @key(fields: "id") @key(fields: "externalID")
extend type Community @key(fields: "id") @key(fields: "externalID")
extend type PageInfo @shareable
extend type Query { node(id: ID!): Node @shareable }
`

// subgraph is the schema less Federation's own names, which begin with an underscore, and less
// node, which the directives bring back as a field that another subgraph may have too.
var subgraph = sync.OnceValue(func() model.Subgraph {
	schema := *Schema()
	schema.Types = maps.Clone(schema.Types)
	maps.DeleteFunc(schema.Types, func(name string, _ *ast.Definition) bool { return strings.HasPrefix(name, "_") })
	query := *schema.Query
	query.Fields = slices.DeleteFunc(slices.Clone(query.Fields), func(field *ast.FieldDefinition) bool {
		return strings.HasPrefix(field.Name, "_") || field.Name == "node"
	})
	schema.Query, schema.Types[query.Name] = &query, &query
	var sdl strings.Builder
	formatter.NewFormatter(&sdl, formatter.WithIndent("  ")).FormatSchema(&schema)
	return model.Subgraph{SDL: sdl.String() + subgraphDirectives}
})

func (r nodeQueries) Service(context.Context) (model.Subgraph, error) { return subgraph(), nil }

var entityKinds = map[string]references.Kind{"User": references.User, "Community": references.Community}

// An entityKey is a representation, as the reference that an argument would hold.
type entityKey struct {
	kind      references.Kind
	reference string
}

func keyOf(representation map[string]any) (entityKey, error) {
	typeName, _ := representation["__typename"].(string)
	id, hasID := representation["id"].(string)
	externalID, _ := representation["externalID"].(string)
	_, hasExternalID := representation["externalID"] // It is null for what has none.
	key := entityKey{kind: entityKinds[typeName]}
	switch {
	case key.kind == 0 || !hasID && !hasExternalID:
		return key, fault.Input("representations", "Each representation needs the __typename User or Community, and an id or an externalID.")
	case !hasID:
		key.reference = facts.ExternalPrefix + externalID
	case validation.IsID(id) || strings.HasPrefix(id, facts.ExternalPrefix):
		key.reference = id
	}
	return key, validation.Storable("representations", key.reference)
}

func (r nodeQueries) Entities(ctx context.Context, representations []map[string]any) (entities []model.Entity, err error) {
	v := engine.From(ctx)
	keys := make([]entityKey, len(representations))
	for i, representation := range representations {
		if keys[i], err = keyOf(representation); err != nil {
			return nil, err
		}
		references.Expect(v, keys[i].kind, keys[i].reference)
	}
	entities = make([]model.Entity, len(keys))
	for i, key := range keys {
		if entities[i], err = r.entity(ctx, key); err != nil {
			return nil, err
		}
	}
	return entities, nil
}

func (r nodeQueries) entity(ctx context.Context, key entityKey) (model.Entity, error) {
	id, err := references.Resolve(engine.From(ctx), key.kind, key.reference)
	switch {
	case err != nil || !validation.IsID(id):
		return nil, err
	case key.kind == references.User:
		return asNode(r.app.Identity.Find(ctx, id))
	}
	return asNode(r.app.Communities.Find(ctx, store.ID(id)))
}

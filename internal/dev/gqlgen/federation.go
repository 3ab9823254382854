package main

import "github.com/99designs/gqlgen/codegen"

// federationResolvers gives _entities and _service resolvers like any other field. gqlgen
// would leave them to its own plugin, for which graph/federation.go stands in.
type federationResolvers struct{}

func (federationResolvers) Name() string { return "federation resolvers" }

func (federationResolvers) GenerateCode(data *codegen.Data) error {
	methods := map[string]string{"_entities": "Entities", "_service": "Service"}
	for _, field := range data.QueryRoot.Fields {
		if method := methods[field.Name]; method != "" {
			field.IsResolver, field.NoErr, field.GoFieldName = true, false, method
		}
	}
	return nil
}

package graph

import (
	"regexp"
	"slices"
	"testing"

	"github.com/vektah/gqlparser/v2/ast"
)

// A new argument of type ID must be a reference, or be known to name something else.
func TestEveryIDIsAReferenceOrKnownNotToBe(t *testing.T) {
	others := regexp.MustCompile(`(?i)(roleID|roleIDs|rulesID|questionID|inheritsID|linkID|templateID|serviceID|typeID|directoryGroupID)$|^(acceptRules|after|ids|replaces|deleteRole|deletePolicy)$`)
	otherOwners := regexp.MustCompile(`(?i)request|invitation|token|webhook|link|post|role|policy|serviceAccount|pass|payment|wallet|sso`)
	schema := Schema()
	check := func(owner, name string, of *ast.Type) {
		_, holds := slotOf(schema, owner, name, of)
		if of.Name() == "ID" && !holds && !others.MatchString(name) && (name != "id" || !otherOwners.MatchString(owner)) {
			t.Errorf("%s of %s takes no ext: reference: add it to namedKinds or idKinds", name, owner)
		}
	}
	for _, definition := range schema.Types {
		for _, field := range definition.Fields {
			if definition.Kind == ast.InputObject {
				check(definition.Name, field.Name, field.Type)
			}
			for _, argument := range field.Arguments {
				check(field.Name, argument.Name, argument.Type)
			}
		}
	}
}

func TestEveryFieldOfAScopeIsInTheSchema(t *testing.T) {
	schema := Schema()
	fields := slices.Concat(schema.Query.Fields, schema.Mutation.Fields, schema.Subscription.Fields)
	for name := range scopesFor {
		if fields.ForName(name) == nil {
			t.Errorf("%s is listed, but not in the schema", name)
		}
	}
}

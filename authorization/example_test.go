package authorization_test

import (
	"errors"
	"fmt"

	authz "github.com/kith-server/kith/authorization"
)

// A rule gives actions to a credential, and an actor holds that credential in a
// community. The path says which community the question is about.
func Example() {
	editor := authz.Credential{Kind: authz.RoleHolder, ID: "editor"}
	question := authz.Question{
		Rules: authz.NewRules(authz.Rule{
			Effect: authz.Allow, Actions: authz.Of(authz.Read, "publish"), Credential: editor,
			Source: authz.Source{Kind: authz.FromRole, Name: "Editor"},
		}),
		Holdings: []authz.Holding{{Credential: editor, At: "hub"}},
		Path:     []authz.Level{{ID: "hub"}, {ID: "challenge"}},
	}
	decision := question.Decide("publish")
	fmt.Println(decision.Allowed, "by the", decision.Rule.Source.Kind, decision.Rule.Source.Name)
	fmt.Println(question.Decide(authz.Delete).Allowed)
	// Output:
	// true by the role Editor
	// false
}

// A deny beats any allow, and the decision names it.
func ExampleQuestion_Decide_deny() {
	ana := authz.Credential{Kind: authz.Individual, ID: "ana"}
	question := authz.Question{
		Rules: authz.NewRules(
			authz.Rule{Effect: authz.Allow, Actions: authz.Of(authz.All), Credential: ana, Community: "hub"},
			authz.Rule{Effect: authz.Deny, Actions: authz.Of("export"), Credential: ana, Community: "hub", Source: authz.Source{Name: "No exports"}},
		),
		Holdings: []authz.Holding{{Credential: ana}},
		Path:     []authz.Level{{ID: "hub"}},
	}
	decision := question.Decide("export")
	fmt.Println(decision.Allowed, decision.Rule.Source.Name)
	// Output: false No exports
}

// Conditions are the caller's to work out. One that fails does not allow.
func ExampleQuestion_Decide_condition() {
	anyone := authz.Credential{Kind: authz.Anyone}
	question := authz.Question{
		Rules:    authz.NewRules(authz.Rule{Effect: authz.Allow, Actions: authz.Of("print"), Credential: anyone, Community: "hub", Condition: "in the office"}),
		Holdings: []authz.Holding{{Credential: anyone}},
		Path:     []authz.Level{{ID: "hub"}},
	}
	question.Evaluate = func(condition string) (bool, error) { return condition == "in the office", nil }
	fmt.Println(question.Decide("print").Allowed)
	question.Evaluate = func(string) (bool, error) { return true, errors.New("no such key") }
	fmt.Println(question.Decide("print").Allowed)
	// Output:
	// true
	// false
}

// GRANT brings joining and leaving. Archiving leaves little but READ and leaving.
func ExampleQuestion_Allowed() {
	host := authz.Credential{Kind: authz.RoleHolder, ID: "host"}
	question := authz.Question{
		Rules:    authz.NewRules(authz.Rule{Effect: authz.Allow, Actions: authz.Of(authz.Read, authz.Grant), Credential: host}),
		Holdings: []authz.Holding{{Credential: host, At: "hub"}},
	}
	for _, challenge := range []authz.Level{{ID: "open"}, {ID: "archived", Archived: true}, {ID: "private", Private: true}} {
		question.Path = []authz.Level{{ID: "hub"}, challenge}
		fmt.Println(challenge.ID, question.Allowed().Privileges())
	}
	// Output:
	// open [READ GRANT COMMUNITY_JOIN COMMUNITY_LEAVE]
	// archived [READ COMMUNITY_LEAVE]
	// private []
}

// A set takes privileges, their aliases and an application's own names.
func ExampleOf() {
	actions := authz.Of("MANAGE_MEMBERS", authz.Read, "publish")
	fmt.Println(actions.Privileges(), actions.Custom(), actions.Has("Publish"))
	// Output: [READ GRANT] [publish] false
}

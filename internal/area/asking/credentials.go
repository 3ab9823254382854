package asking

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// credentials lists those that a tree's rules may attach to, apart from roles
// and those held at one community.
func credentials(tree *facts.Tree) []authz.Credential {
	all := append([]authz.Credential{{Kind: authz.Anyone}, {Kind: authz.RegisteredUser}}, tree.Memberships...)
	seen := map[store.ID]bool{}
	for _, policy := range tree.Policies {
		for _, id := range policy.UserIDs {
			if !seen[id] {
				seen[id] = true
				all = append(all, authz.Credential{Kind: authz.Individual, ID: string(id)})
			}
		}
	}
	return all
}

// holdingsThatAllow returns the holdings through which a rule could allow an action.
// It asks the evaluator about someone who has every holding, and meets every condition.
func holdingsThatAllow(v *engine.View, place *facts.Place, action authz.Action) (map[authz.Holding]bool, error) {
	nobody, err := anonymous.At(v, place, decide.Circumstances{})
	if err != nil {
		return nil, err
	}
	question := nobody.Question()
	question.Insider = true
	question.Evaluate = alwaysHolds
	question.Holdings = []authz.Holding{heldAt(authz.Belonging, "", place.ID)}
	if admitsWithoutLink(place) {
		question.Holdings = append(question.Holdings, heldAt(authz.Admitted, "", place.ID))
	}
	expectMemberships(v, place.Tree)
	for _, credential := range credentials(place.Tree) {
		question.Holdings = append(question.Holdings, authz.Holding{Credential: credential})
	}
	for _, community := range place.Path {
		for _, role := range place.Tree.Roles {
			question.Holdings = append(question.Holdings, heldAt(authz.RoleHolder, role.ID, community.ID))
		}
	}
	holdings := map[authz.Holding]bool{}
	for _, match := range question.Matches(action) {
		if match.Rule.Effect == authz.Allow {
			holdings[match.Holding] = true
		}
	}
	return holdings, nil
}

func alwaysHolds(string) (bool, error) { return true, nil }

func heldAt(kind authz.Kind, id, at store.ID) authz.Holding {
	return authz.Holding{Credential: authz.Credential{Kind: kind, ID: string(id)}, At: string(at)}
}

func expectMemberships(v *engine.View, tree *facts.Tree) {
	for _, credential := range tree.Memberships {
		v.Facts.ExpectPlaces(store.Location{CommunityID: store.ID(credential.ID)})
	}
}

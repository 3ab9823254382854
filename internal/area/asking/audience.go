package asking

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/base/phrase"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Two made-up subjects stand in for those who cannot be listed: whoever is not
// signed in, and whoever is signed in but belongs nowhere.
var (
	anonymous = Subject{Actor: &facts.Actor{}}
	stranger  = Subject{Actor: &facts.Actor{ID: "stranger", User: &store.User{}}, discreet: true}
)

// An audience is people whom the caller cannot list, and a stand-in for them.
type audience struct {
	name    string
	subject Subject
	// also is what they hold beyond the stand-in's own credentials.
	also []authz.Holding
}

// audiences lists those that the trees' rules could tell apart, widest first.
func audiences(v *engine.View, trees ...*facts.Tree) ([]audience, error) {
	list := []audience{{name: "everyone, signed in or not", subject: anonymous}, {name: "anyone signed in", subject: stranger}}
	seen := map[authz.Credential]bool{}
	for _, tree := range trees {
		expectMemberships(v, tree)
		for _, credential := range tree.Memberships {
			place, err := fault.Optional(v.Facts.Place(store.ID(credential.ID)))
			if err != nil {
				return nil, err
			}
			if place == nil || place.RootID == tree.RootID || seen[credential] {
				continue
			}
			seen[credential] = true
			readable, err := decide.LooksInto(v, place.ID)
			if err != nil {
				return nil, err
			}
			if readable {
				continue
			}
			name, err := nameOf(v, place.ID)
			if err != nil {
				return nil, err
			}
			// Whoever is a full member of an organization is also in it.
			also := []authz.Holding{{Credential: credential}, heldAt(authz.CommunityMember, place.ID, "")}
			list = append(list, audience{"members of " + name, stranger, also})
		}
	}
	return list, nil
}

func (a audience) terms(c decide.Circumstances) decide.Terms {
	terms := a.subject.terms(c)
	terms.Also = a.also
	return terms
}

func (a audience) question(v *engine.View, place *facts.Place, c decide.Circumstances) (*authz.Question, error) {
	standing, err := decide.Ask(v).On(a.terms(c)).At(place).Standing()
	if err != nil {
		return nil, err
	}
	return new(standing.Question()), nil
}

// An audienceSet collects audiences, widest first, and leaves out those that a wider one covers.
type audienceSet struct {
	names []string
	// wide is set once an audience covers all that may follow: everyone, or anyone signed in.
	wide bool
}

func (s *audienceSet) add(a audience) {
	if !s.wide && !slices.Contains(s.names, a.name) {
		s.names = append(s.names, a.name)
		s.wide = a.also == nil
	}
}

func (s *audienceSet) text() *string { return nullable.Text(phrase.List(s.names, "and")) }

// Audience names those who may do something in a community and whom WhoCan
// cannot list, or returns nil. It needs GRANT.
func (s *Service) Audience(ctx context.Context, in AccessQuery) (*string, error) {
	v := engine.From(ctx)
	action, err := ParseAction(in.Action)
	if err != nil {
		return nil, err
	}
	place, err := Oversee(decide.Ask(v).In(in.CommunityID))
	if err != nil {
		return nil, err
	}
	all, err := audiences(v, place.Tree)
	if err != nil {
		return nil, err
	}
	if admitsWithoutLink(place) {
		all = append(all, admittedTo(place))
	}
	var allowed audienceSet
	for _, a := range all {
		question, err := a.question(v, place, in.circumstances())
		if err != nil {
			return nil, err
		}
		if question.Decide(action).Allowed {
			allowed.add(a)
		}
	}
	return allowed.text(), nil
}

func admittedTo(place *facts.Place) audience {
	return audience{"those whom its admission settings let in", stranger, []authz.Holding{heldAt(authz.Admitted, "", place.ID)}}
}

// admitsWithoutLink reports whether a community may let people in by their address or a pass.
func admitsWithoutLink(place *facts.Place) bool {
	g := place.Tree.Gates[place.ID]
	return g != nil && (g.ReadsAddresses() || g.TakesPasses())
}

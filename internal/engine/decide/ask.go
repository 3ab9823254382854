// Package decide answers "may they?". There is one way to ask, and it reads as a
// sentence: who, where, and what is wanted back.
//
//	caller, err := decide.Ask(v).In(id).Require(authz.Update)
//	joiner, err := decide.Ask(v).For(contributor).In(id).Require(authz.Join)
//	member, err := decide.Ask(v).About(contributor).At(place).Standing()
//	readable, err := decide.Ask(v).In(id).Can(authz.Read)
//
// The answer is a [Standing]: one actor before one community at one instant. The
// package also says what a caller may see: a community's card ([Visible]), and
// somebody else's memberships and address ([Acquaintance]).
package decide

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// An Inquiry is a question that is being put together. Each step returns a copy.
type Inquiry struct {
	v *engine.View

	about       whom
	contributor store.ID
	terms       Terms

	// The community is given by one of these three.
	place *facts.Place
	card  *store.Community
	id    store.ID

	kind store.CommunityKind
}

type whom int

const (
	theCaller whom = iota
	someoneRepresented
	someoneElse
	theActorInTerms
)

// Ask begins a question, which is about the caller unless For, About or On says otherwise.
func Ask(v *engine.View) Inquiry { return Inquiry{v: v} }

// For asks about a contributor whom the caller acts for, by the contributor's own
// credentials. With no ID that is the caller. Anyone else is FORBIDDEN, as is
// acting for another where the caller is banned.
func (q Inquiry) For(contributor store.ID) Inquiry {
	q.about = someoneRepresented
	q.contributor = contributor
	return q
}

// About asks about any contributor, by its own credentials. Whether the caller
// may learn the answer is for the asker to check. With no ID it is NOT_FOUND.
func (q Inquiry) About(contributor store.ID) Inquiry {
	q.about = someoneElse
	q.contributor = contributor
	return q
}

// On is About for an actor in hand, on terms that may be other than the usual.
func (q Inquiry) On(terms Terms) Inquiry {
	q.about = theActorInTerms
	q.terms = terms
	return q
}

// In asks in the community with an ID. One that is missing, or whose card the
// caller may not see, is NOT_FOUND. An ID that a client sent always goes here.
func (q Inquiry) In(id store.ID) Inquiry {
	q.id = id
	return q
}

// OfKind makes a community of any other kind NOT_FOUND for In.
func (q Inquiry) OfKind(kind store.CommunityKind) Inquiry {
	q.kind = kind
	return q
}

// At asks at a place that is already in hand, whether or not the caller may see it.
func (q Inquiry) At(place *facts.Place) Inquiry {
	q.place = place
	return q
}

// AtCard is At for a community's row, which is what the resolver of a field has.
func (q Inquiry) AtCard(community *store.Community) Inquiry {
	q.card = community
	return q
}

// Require returns the standing if it has all the actions, and else FORBIDDEN.
// What lies inside a community always needs a signed-in caller too.
func (q Inquiry) Require(actions ...authz.Action) (*Standing, error) {
	standing, err := q.Standing()
	if err != nil {
		return nil, err
	}
	if err := standing.Require(actions...); err != nil {
		return nil, err
	}
	if q.v.Caller().Anonymous() {
		return nil, Forbidden(authz.Read, "Only signed-in viewers see this. Sign in first.")
	}
	return standing, nil
}

// Can reports whether the action is allowed. For a community or a contributor
// that is NOT_FOUND, it is not.
func (q Inquiry) Can(action authz.Action) (bool, error) {
	if q.about == theCaller && q.place == nil && q.card == nil && q.kind == "" {
		// Whoever holds an action sees the card, so that need not be worked out.
		place, err := fault.Optional(q.v.Facts.Place(q.id))
		if place == nil {
			return false, err
		}
		standing, err := assessCaller(q.v, place)
		if err != nil {
			return false, err
		}
		return standing.canSurely(action)
	}
	standing, err := fault.Optional(q.Standing())
	if standing == nil {
		return false, err
	}
	return standing.canSurely(action)
}

// Standing returns the standing, whatever it allows.
func (q Inquiry) Standing() (*Standing, error) {
	place, err := q.findPlace()
	if err != nil {
		return nil, err
	}
	switch q.about {
	case someoneRepresented:
		return actFor(q.v, q.contributor, place)
	case someoneElse:
		actor, err := q.v.Facts.Actor(q.contributor)
		if err != nil {
			return nil, err
		}
		return assess(q.v, Terms{Actor: actor}, place)
	case theActorInTerms:
		return assess(q.v, q.terms, place)
	default:
		return assessCaller(q.v, place)
	}
}

func (q Inquiry) findPlace() (*facts.Place, error) {
	switch {
	case q.place != nil:
		return q.place, nil
	case q.card != nil:
		return q.v.Facts.PlaceOf(q.card)
	default:
		return visiblePlace(q.v, q.id, q.kind)
	}
}

package asking

import (
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A Subject is whom a question is about, on the terms on which the caller may ask.
type Subject struct {
	*facts.Actor
	// admin is set for a caller who acts as platform admin, and asks about themselves.
	admin bool
	// discreet is set for anyone but the caller: the answer may then use only what
	// the caller could see of them. A platform admin sees everything, as do the installation's service accounts.
	discreet bool
}

// About returns an actor as a subject. They are judged by their own
// credentials, even when that is an acting platform admin who names themselves.
func About(v *engine.View, actor *facts.Actor) Subject {
	caller := v.Caller()
	return Subject{Actor: actor, discreet: !caller.SeesEveryone() && actor.ID != caller.UserID}
}

// At assesses the subject at a place.
func (s Subject) At(v *engine.View, place *facts.Place, c decide.Circumstances) (*decide.Standing, error) {
	return decide.Ask(v).On(s.terms(c)).At(place).Standing()
}

func (s Subject) terms(c decide.Circumstances) decide.Terms {
	return decide.Terms{Actor: s.Actor, Admin: s.admin, Discreet: s.discreet, Circumstances: c}
}

// Known reports whether the caller may use the subject's address and external
// ID in questions about a tree.
func (s Subject) Known(v *engine.View, root store.ID) (bool, error) {
	if !s.discreet {
		return true, nil
	}
	acquaintance, err := decide.AcquaintanceWith(v, s.Actor, root)
	if err != nil {
		return false, err
	}
	return acquaintance == decide.Known, nil
}

// MayAsk reports whether a caller may ask about others, which needs GRANT or the scope CHECK.
// Asking changes nothing, so archiving does not take it away.
func MayAsk(caller *decide.Standing) bool {
	return caller.Serves(store.Check) || caller.CanUnlessArchived(authz.Grant)
}

// readsForAnswers is decide.LooksInto for a standing in hand.
func readsForAnswers(caller *decide.Standing) bool {
	return caller.Serves(store.Check) || caller.CanUnrecorded(authz.Read)
}

// Oversee returns the place of an inquiry about the caller, if they may ask about
// others there. One that they cannot see is NOT_FOUND, and any other FORBIDDEN.
func Oversee(inquiry decide.Inquiry) (*facts.Place, error) {
	caller, err := inquiry.Standing()
	if err != nil {
		return nil, err
	}
	if !MayAsk(caller) {
		return nil, mayNotAsk()
	}
	return caller.Place, nil
}

func mayNotAsk() error {
	return decide.Forbidden(authz.Grant, "Asking about others needs the GRANT privilege there. Ask about yourself, or ask an admin.")
}

// asCaller returns the caller as a subject, and whether the reference is empty or
// names them. It looks nobody up, so that a refusal does not tell whether a user exists.
func asCaller(v *engine.View, reference string) (subject Subject, named bool, err error) {
	viewer, err := v.Viewer()
	switch {
	case err != nil:
		return subject, false, err
	case reference == "":
		return Subject{Actor: viewer, admin: v.Caller().Admin}, true, nil
	case viewer.User == nil:
		return subject, false, nil
	}
	reference = identity.Unmarked(reference)
	named = reference == string(viewer.ID) || reference == viewer.User.NameID
	if key, err := address.Normalize(reference); err == nil {
		named = store.Key(key) == viewer.Address()
	}
	return About(v, viewer), named, nil
}

type userNamed string

// Find returns the subject with an ID, a nameID or a verified address. An address
// is NOT_FOUND unless its user is Known in the tree of one of the roots.
func Find(v *engine.View, reference string, roots ...store.ID) (Subject, error) {
	reference = identity.Unmarked(reference)
	id := store.ID(reference)
	byAddress := strings.Contains(reference, "@")
	if !validation.IsID(reference) {
		user, err := cache.Remember(v.Cache, userNamed(reference), func() (*store.User, error) {
			if byAddress {
				return identity.ByAddress(v, reference)
			}
			return identity.ByNameID(v, reference)
		})
		if err != nil {
			return Subject{}, err
		}
		if user == nil {
			return Subject{}, noSuchUser()
		}
		id = user.ID
	}
	actor, err := fault.Optional(v.Facts.Actor(id))
	if err != nil {
		return Subject{}, err
	}
	if actor == nil {
		return Subject{}, noSuchUser()
	}
	subject := About(v, actor)
	if !byAddress || !subject.discreet {
		return subject, nil
	}
	for _, root := range roots {
		known, err := subject.Known(v, root)
		if err != nil {
			return Subject{}, err
		}
		if known {
			return subject, nil
		}
	}
	return Subject{}, noSuchUser()
}

func noSuchUser() error {
	return fault.New(fault.NotFound, "There is no such user. An address or an external ID finds only those whom you may know by it; name anyone else by username or ID.").With("field", "user")
}

// resolve returns whom and where a question is about. For the caller's own
// question the place may be hidden from them, and is nil if there is none.
func resolve(v *engine.View, community store.ID, user string) (Subject, *facts.Place, error) {
	subject, own, err := asCaller(v, user)
	if err != nil {
		return subject, nil, err
	}
	if own {
		place, err := fault.Optional(v.Facts.Place(community))
		return subject, place, err
	}
	place, err := Oversee(decide.Ask(v).In(community))
	if err != nil {
		return subject, nil, err
	}
	subject, err = Find(v, user, place.RootID)
	return subject, place, err
}

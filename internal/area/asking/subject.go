package asking

import (
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// A Subject is whom a question is about, on the terms on which the caller may ask.
type Subject struct {
	*privileges.Actor
	admin, discreet bool
}

// About returns an actor as a subject. They are judged by their own
// credentials, even when that is an acting platform admin who names themselves.
func About(v *privileges.View, actor *privileges.Actor) Subject {
	caller := v.Caller()
	return Subject{Actor: actor, discreet: !caller.Admin && actor.ID != caller.UserID}
}

// At assesses the subject at a place.
func (s Subject) At(v *privileges.View, place *privileges.Place, c privileges.Circumstances) (*privileges.Standing, error) {
	return v.Assess(privileges.Inquiry{Actor: s.Actor, Place: place, Admin: s.admin, Discreet: s.discreet, Circumstances: c})
}

// Known reports whether the caller may use the subject's address and external
// ID in questions about a tree.
func (s Subject) Known(v *privileges.View, root store.ID) (bool, error) {
	if !s.discreet {
		return true, nil
	}
	acquaintance, err := v.AcquaintanceWith(s.Actor, root)
	return err == nil && acquaintance == privileges.Known, err
}

// MayAsk reports whether a caller may ask about others, which needs GRANT.
// Asking changes nothing, so archiving does not take it away.
func MayAsk(caller *privileges.Standing) bool {
	question := caller.Question()
	decision := question.Decide(authz.Grant)
	return decision.Allowed || decision.Archived
}

// Oversee returns a place where the caller may ask about others. One that they
// cannot see is NOT_FOUND, and any other FORBIDDEN.
func Oversee(v *privileges.View, id store.ID, kinds ...store.CommunityKind) (*privileges.Place, error) {
	caller, err := v.See(id, kinds...)
	if err != nil {
		return nil, err
	}
	if !MayAsk(caller) {
		return nil, mayNotAsk()
	}
	return caller.Place, nil
}

func mayNotAsk() error {
	return privileges.Forbidden(authz.Grant, "Asking about others needs the GRANT privilege there. Ask about yourself, or ask an admin.")
}

// self returns the caller, if the reference is empty or names them. It looks
// nobody up, so that a refusal does not tell whether a user exists.
func self(v *privileges.View, reference string) (subject Subject, named bool, err error) {
	viewer, err := v.Viewer()
	switch {
	case err != nil:
		return subject, false, err
	case reference == "":
		return Subject{Actor: viewer, admin: v.Caller().Admin}, true, nil
	case viewer.User == nil:
		return subject, false, nil
	}
	named = reference == string(viewer.ID) || reference == viewer.User.NameID
	if key, err := address.Normalize(reference); err == nil {
		named = store.Key(key) == viewer.Address()
	}
	return About(v, viewer), named, nil
}

type userNamed string

// Find returns the subject with an ID, a nameID or a verified address. It is
// NOT_FOUND by address unless it is known in one of the trees.
func Find(v *privileges.View, reference string, roots ...store.ID) (Subject, error) {
	id, byAddress := store.ID(reference), strings.Contains(reference, "@")
	if !validation.IsID(reference) {
		user, err := privileges.Remember(v, userNamed(reference), func() (*store.User, error) {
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
	actor, err := fault.Optional(v.Actor(id))
	if err != nil {
		return Subject{}, err
	}
	if actor != nil {
		subject := About(v, actor)
		known := !byAddress || !subject.discreet
		for i := 0; !known && i < len(roots); i++ {
			if known, err = subject.Known(v, roots[i]); err != nil {
				return Subject{}, err
			}
		}
		if known {
			return subject, nil
		}
	}
	return Subject{}, noSuchUser()
}

func noSuchUser() error {
	return fault.New(fault.NotFound, "There is no such user. An address finds only members; name anyone else by ID or nameID.").With("field", "user")
}

// resolve returns whom and where a question is about. For the caller's own
// question the place may be hidden from them, and is nil if there is none.
func resolve(v *privileges.View, community store.ID, user string) (Subject, *privileges.Place, error) {
	subject, own, err := self(v, user)
	if err != nil {
		return subject, nil, err
	}
	if own {
		place, err := fault.Optional(v.Place(community))
		return subject, place, err
	}
	place, err := Oversee(v, community)
	if err != nil {
		return subject, nil, err
	}
	subject, err = Find(v, user, place.RootID)
	return subject, place, err
}

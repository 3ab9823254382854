package callers

import (
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Verify checks a caller against the facts, and the first time fills in whose
// their token is. It is UNAUTHENTICATED for a token or an account that has
// ended or is suspended, and FORBIDDEN for a false admin.
func Verify(caller *Caller, r *cache.Reader, now store.Instant) error {
	bearer := caller.UserID
	if caller.tokenHash != "" {
		t, err := tokens.Get(r, caller.tokenHash)
		if err != nil {
			return err
		}
		if t == nil {
			return badToken()
		}
		if caller.TokenID == "" {
			caller.token = t
			caller.UserID = t.userID
			caller.TokenID = t.id
			caller.expiresAt = t.expiresAt
		}
		bearer = t.userID
	}
	f := facts.NewReader(r)
	actor, err := Caller{UserID: bearer}.Actor(f)
	if fault.Is(err, fault.NotFound) || caller.expiresAt.Passed(now) {
		return badToken()
	}
	if err != nil {
		return err
	}
	if actor.Suspended {
		return fault.New(fault.Unauthenticated, "This account, or that of its owner, is suspended. Ask the people who run this server.")
	}
	if caller.Service == nil && actor.IsService() {
		caller.Service = actor.User
	}
	mayBeAdmin := caller.System || actor.User != nil && actor.User.PlatformAdmin
	if caller.Admin && !mayBeAdmin {
		return fault.New(fault.Forbidden, "You are not a platform admin. Leave out the Kith-Admin header.")
	}
	if caller.actFor == "" {
		return nil
	}
	return actFor(caller, f)
}

// actFor makes the caller the person whom Kith-Act-For names, and later checks that they are still there.
func actFor(caller *Caller, f facts.Reader) error {
	if caller.Service == nil || !caller.Service.ServiceScopes.Has(store.ActForUsers) {
		return fault.New(fault.Forbidden, "Only a service account with the scope %s may act for a user. Leave out the Kith-Act-For header.", store.ActForUsers)
	}
	if caller.IsService() {
		id, err := f.UserNamed(caller.actFor)
		if err != nil {
			return err
		}
		if caller.UserID, err = f.AfterMerges(id); err != nil {
			return err
		}
	}
	user, err := fault.Optional(f.Actor(caller.UserID))
	switch {
	case err != nil:
		return err
	case user == nil || !user.IsPerson():
		return fault.New(fault.NotFound, "Kith-Act-For names no person. Give a user's ID, or ext: and their external ID.").With("field", "Kith-Act-For")
	case user.Suspended:
		return fault.New(fault.Forbidden, "Kith-Act-For names a user who is suspended. Restore them first.")
	}
	return nil
}

func badToken() error {
	return fault.New(fault.Unauthenticated, "The token is unknown, revoked or expired. Sign in again, or get a new token.")
}

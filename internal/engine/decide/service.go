package decide

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A service account with MANAGE holds the role Admin, and is judged as any Admin is. CHECK and
// EVENTS bring no privilege. Each stands in for one, in the few places that ask here.

// Serves reports whether the actor is a service account that has a scope in this tree.
func (s *Standing) Serves(scope store.Scope) bool { return s.Actor.Serves(s.Place.RootID, scope) }

// LooksInto reports whether an answer about someone else may use what the caller could READ in a community.
func LooksInto(v *engine.View, community store.ID) (bool, error) {
	return Ask(v).In(community).canOrServes(authz.Read, store.Check)
}

// CanFollow reports whether the caller may follow a community's events, and keep its webhooks.
func (q Inquiry) CanFollow() (bool, error) { return q.canOrServes(authz.Update, store.Events) }

// RequireFollow is CanFollow as a refusal, which names UPDATE.
func (q Inquiry) RequireFollow() (*Standing, error) {
	if q.mayBeAboutService() {
		if standing, err := q.Standing(); err != nil || standing.Serves(store.Events) {
			return standing, err
		}
	}
	return q.Require(authz.Update)
}

func (q Inquiry) mayBeAboutService() bool { return q.about != theCaller || q.v.Caller().IsService() }

func (q Inquiry) canOrServes(action authz.Action, scope store.Scope) (bool, error) {
	if !q.mayBeAboutService() {
		return q.Can(action)
	}
	standing, err := fault.Optional(q.Standing())
	if standing == nil {
		return false, err
	}
	if standing.Serves(scope) {
		return true, nil
	}
	return standing.canSurely(action)
}

// KeepsServices refuses a caller who may not see to the service accounts of a root, or with no
// root to those of the installation. That takes a person who owns it for good, or an acting admin.
func KeepsServices(v *engine.View, root store.ID) error {
	if err := v.Caller().RequireNoService("see to service accounts"); err != nil {
		return err
	}
	if root == "" {
		return v.Caller().RequireAdmin("see to the installation's service accounts")
	}
	caller, err := Ask(v).In(root).Require()
	switch {
	case err != nil:
		return err
	case !caller.IsOwner():
		return fault.New(fault.Forbidden, "Only an Owner may see to the service accounts of this %s. Ask one.", caller.Place.Kind.Noun())
	case !caller.OwnsForGood():
		return fault.New(fault.Forbidden, "You are an Owner only for a while, and a service account would outlast that. Ask an Owner whose role has no end.")
	}
	return nil
}

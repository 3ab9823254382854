package facts

import (
	"cmp"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// Actor returns a user or an organization. One that was deleted is NOT_FOUND. So is a service
// account, which is why none can be made a member, invited, banned or named in a policy.
func (f Reader) Actor(id store.ID) (*Actor, error) {
	actor, err := f.Agent(id)
	if err == nil && actor.IsService() {
		return nil, noSuchActor()
	}
	return actor, err
}

// Agent is Actor for whoever makes a request, or has made something. That may be a service account.
func (f Reader) Agent(id store.ID) (*Actor, error) {
	actor, err := actors.Get(f.cache, id)
	if err != nil {
		return nil, err
	}
	if actor == nil || actor.User != nil && actor.User.DeletedAt != 0 {
		return nil, noSuchActor()
	}
	return actor, nil
}

func noSuchActor() error { return fault.Missing("user or organization") }

// Author is User for whoever has made something. That may be a service account, or have been merged into another user.
func (f Reader) Author(id store.ID) (*store.User, error) {
	id, err := f.AfterMerges(id)
	if err != nil {
		return nil, err
	}
	actor, err := fault.Optional(f.Agent(id))
	if actor == nil {
		return nil, err
	}
	return actor.User, nil
}

// Service returns a service account's row, or nil.
func (f Reader) Service(id store.ID) (*store.User, error) {
	user, err := f.Author(id)
	if user == nil || !user.IsService() {
		return nil, err
	}
	return user, nil
}

// ServiceBehind returns the service account that made an event, as itself or for its actor, or nil.
// One that has been deleted is still named.
func (f Reader) ServiceBehind(event *store.Event) (*store.User, error) {
	maker, err := f.Contributor(cmp.Or(event.ServiceID, event.ActorID))
	if row, isUser := maker.(*store.User); isUser && row.IsService() {
		return row, nil
	}
	return nil, err
}

// AfterMerges returns the ID of the user into whom one has been merged, and any other ID as it is.
func (f Reader) AfterMerges(id store.ID) (store.ID, error) {
	for {
		actor, err := actors.Get(f.cache, id)
		if actor == nil || actor.User == nil || actor.User.MergedIntoID == "" {
			return id, err
		}
		id = actor.User.MergedIntoID
	}
}

// User returns a user's row, or nil if there is none or they were deleted.
func (f Reader) User(id store.ID) (*store.User, error) {
	if id == "" {
		return nil, nil
	}
	actor, err := fault.Optional(f.Actor(id))
	if actor == nil {
		return nil, err
	}
	return actor.User, nil
}

// Contributor returns the card of a user, an erased one included, or of an
// organization. It is nil if there is none.
func (f Reader) Contributor(id store.ID) (store.Contributor, error) {
	actor, err := actors.Get(f.cache, id)
	if err != nil || actor == nil {
		return nil, err
	}
	if actor.User != nil {
		return actor.User, nil
	}
	organization, err := communities.Get(f.cache, id)
	if organization == nil {
		return nil, err
	}
	return organization, nil
}

// Contributors returns the cards of those that there are, in the order given.
func (f Reader) Contributors(ids []store.ID) ([]store.Contributor, error) {
	f.ExpectActors(ids...)
	found := make([]store.Contributor, 0, len(ids))
	for _, id := range ids {
		contributor, err := f.Contributor(id)
		if err != nil {
			return nil, err
		}
		if contributor != nil {
			found = append(found, contributor)
		}
	}
	return found, nil
}

// ContributorName returns the name to show for a Contributor, or "" if there is none.
func (f Reader) ContributorName(id store.ID) (string, error) {
	contributor, err := f.Contributor(id)
	if err != nil {
		return "", err
	}
	switch c := contributor.(type) {
	case *store.User:
		return c.DisplayName, nil
	case *store.Community:
		return c.DisplayName, nil
	}
	return "", nil
}

package asking

import (
	"context"
	"maps"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A Change is an action that some would gain or lose in one community.
type Change struct {
	Community *store.Community
	Action    string
	Gained    bool
	// Audience names those affected who cannot be listed, if there are any.
	Audience *string

	trial *trial
	spot  *spot
}

// Privilege returns the action of a change that a preference makes.
func (c *Change) Privilege() authz.Action { return authz.Action(c.Action) }

// ListOwner implements paging.Holder. A query cannot ask for one change alone, so
// a cursor from one change's list reaches the lists of all. They therefore share
// an owner, their tree, and each accepts it.
func (c *Change) ListOwner() string { return string(c.Community.RootID) }

// PreviewPreference returns what setting a hub's preference would change, in
// the communities that the caller can see. It needs the same privilege as setting it.
func (s *Service) PreviewPreference(ctx context.Context, in community.PreferenceInput) ([]*Change, error) {
	v := engine.From(ctx)
	caller, preference, err := community.CheckPreference(v, in)
	if err != nil {
		return nil, err
	}
	settings := caller.Place.Tree.Settings
	settings.Preferences = maps.Clone(settings.Preferences)
	settings.Preferences[in.Type] = preference.Value
	return (&trial{v: v, before: caller.Place, after: caller.Place.Under(facts.Compile(settings))}).changes()
}

// PreviewPermissions returns what giving a custom role these permissions would
// change, in the communities that the caller can see. It makes every check
// that setting them does.
func (s *Service) PreviewPermissions(ctx context.Context, roleID store.ID, permissions []*roles.PermissionInput, environment map[string]any) ([]*Change, error) {
	v := engine.From(ctx)
	settings, err := roles.WithPermissions(v, roleID, permissions)
	if err != nil {
		return nil, err
	}
	root, err := v.Facts.Place(settings.RootID)
	if err != nil {
		return nil, err
	}
	after := facts.Compile(settings)
	return (&trial{
		v: v, before: root, after: root.Under(after), custom: append(NamedActions(root.Tree, after), authz.All),
		circumstances: decide.Circumstances{Environment: environment},
	}).changes()
}

// changes compares everyone whose rules would change. It returns what they gain
// and lose: parents first, then by action, with a gain before a loss.
func (t *trial) changes() ([]*Change, error) {
	if err := t.begin(); err != nil {
		return nil, err
	}
	if err := t.addThoseWithOtherRules(); err != nil {
		return nil, err
	}
	if err := t.candidates.readSmallSets(); err != nil {
		return nil, err
	}
	if err := t.compareAudiences(func() bool { return true }); err != nil {
		return nil, err
	}
	compare := t.candidates.subjects(func(subject Subject) (bool, error) {
		_, err := t.compareSubject(subject)
		return true, err
	})
	err := paging.Source[store.ID](t.candidates.read).Walk("", smallSet, idKey, func(id store.ID) (bool, error) {
		_, err := compare(id)
		return true, err
	})
	if err != nil {
		return nil, err
	}
	var changes []*Change
	for _, spot := range t.spots {
		for _, shift := range t.shiftsAt(spot) {
			changes = append(changes, &Change{
				Community: spot.before.Community, Action: string(shift.action), Gained: shift.gained,
				Audience: spot.found[shift].text(), trial: t, spot: spot,
			})
		}
	}
	return changes, nil
}

// Affected lists those whom a change would reach, oldest first, among those
// that WhoCan can list. It needs GRANT where the change is.
func (s *Service) Affected(ctx context.Context, change *Change, args paging.Args) (*paging.Page[store.Contributor], error) {
	v := engine.From(ctx)
	t := change.trial
	action := change.Privilege()
	if _, err := Oversee(decide.Ask(v).In(change.Community.ID)); err != nil {
		return nil, err
	}
	page, err := paging.Sift(t.candidates.read, args, idKey, t.candidates.subjects(func(subject Subject) (bool, error) {
		before, after, err := t.questions(audience{subject: subject}, change.spot)
		if err != nil {
			return false, err
		}
		return before.Decide(action).Allowed != change.Gained && after.Decide(action).Allowed == change.Gained, nil
	}))
	if err != nil {
		return nil, err
	}
	return contributorPage(v, page)
}

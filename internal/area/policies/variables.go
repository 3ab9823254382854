package policies

import (
	"context"
	"maps"
	"reflect"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// SetVariables replaces the variables on a membership of a root. It needs GRANT
// and a position above the member's, so only an Owner sets their own. They have no
// end, so they must switch on no power that the caller holds only for a while.
// Someone who is not a member is NOT_A_MEMBER.
func (s *Service) SetVariables(ctx context.Context, in membership.MemberInput, variables, replaces map[string]any) (*store.Membership, error) {
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.Membership, error) {
		caller, err := decide.Ask(tx.View).In(in.CommunityID).Require(authz.Grant)
		if err != nil {
			return nil, err
		}
		if !caller.Place.IsRoot() {
			return nil, fault.Input("communityID", "Variables are set on the membership of the hub, and hold throughout it. For this %s alone, use a policy.", caller.Place.Kind.Noun())
		}
		m, err := membership.Row(tx.View, in.ContributorID, in.CommunityID)
		if err != nil {
			return nil, err
		}
		member, err := decide.Ask(tx.View).About(in.ContributorID).At(caller.Place).Standing()
		if err != nil {
			return nil, err
		}
		if err := conflict.Check(conflict.Object("variables", m.Settings, replaces, variables)); err != nil {
			return nil, err
		}
		if len(variables) == 0 {
			variables = nil
		}
		if err := maySetVariables(caller, member); err != nil {
			return nil, err
		}
		if reflect.DeepEqual(m.Settings, variables) {
			return m, nil
		}
		switched := ceiling.KeyedToFields(caller.Place.Tree, "variables", changedKeys(m.Settings, variables)...)
		if err := ceiling.MaySwitchOn(tx.View, caller, switched, 0); err != nil {
			return nil, err
		}
		tx.Emit(VariablesSet, m.Location, m.ContributorID, store.Data{"before": store.Masked(m.Settings), "after": store.Masked(variables)})
		m.Settings = variables
		return m, store.Update(tx.DB(), m)
	})
}

func changedKeys(before, after map[string]any) []string {
	keys := slices.AppendSeq(slices.Collect(maps.Keys(before)), maps.Keys(after))
	return slices.DeleteFunc(keys, func(key string) bool {
		was, had := before[key]
		is, has := after[key]
		return had == has && reflect.DeepEqual(was, is)
	})
}

func maySetVariables(caller, member *decide.Standing) error {
	if caller.Actor.ID == member.Actor.ID && !caller.IsOwner() {
		return decide.Forbidden(authz.Grant, "That would change your own variables. Ask someone above you.")
	}
	return ceiling.MayActOn(caller, member)
}

// Variables returns a membership's variables to the member and to holders of
// GRANT, and nil to anyone else.
func (s *Service) Variables(ctx context.Context, m *store.Membership) (map[string]any, error) {
	if shown, err := membership.Discloses(engine.From(ctx), m, authz.Grant); !shown {
		return nil, err
	}
	if m.Settings == nil {
		return map[string]any{}, nil
	}
	return m.Settings, nil
}

// EraseUser forgets, in the log, the variables of a user who is being deleted.
func EraseUser(tx *write.Tx, user *store.User) error {
	erase := func(data store.Data) { data["before"], data["after"] = store.Data{}, store.Data{} }
	return store.EraseFromLog(tx.DB(), user.ID, erase, VariablesSet)
}

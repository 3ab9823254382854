package system

import (
	"fmt"
	"slices"
	"testing"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

var fiftyPermissions = slices.Repeat([]*store.Permission{{Effect: authz.Allow, Actions: []string{"READ"}}}, 50)

// policiesAtTheLimit come to 200,000 rules: 8 policies of 50 permissions, each for 500 users.
func policiesAtTheLimit(hub, reader store.ID) (rows []*store.Policy) {
	for i := range 8 {
		users := []store.ID{reader}
		for len(users) < 500 {
			users = append(users, store.NewID())
		}
		rows = append(rows, &store.Policy{
			ID: store.NewID(), CommunityID: hub, RootID: hub, Name: fmt.Sprint("p", i), OwnPermissions: fiftyPermissions, UserIDs: users, CreatedAt: 1,
		})
	}
	return rows
}

// rolesAtTheLimit come to 195,800 rules: 88 roles of 50 permissions, each inheriting the one before.
func rolesAtTheLimit(hub store.ID) (rows []*store.Role) {
	var inherits store.ID
	for i := range 88 {
		name := fmt.Sprint("r", i)
		rows = append(rows, &store.Role{
			ID: store.NewID(), RootID: hub, Name: name, NameKey: name, Position: 30, IsCustom: true,
			InheritsID: inherits, OwnPermissions: fiftyPermissions, CreatedAt: 1, UpdatedAt: 1,
		})
		inherits = rows[i].ID
	}
	return rows
}

func TestHubsAtTheLimitOfRulesStayCachedBesideOthers(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		byPolicies, byRoles, small := hana.Hub("policies"), hana.Hub("roles"), hana.Hub("small")
		for _, rows := range []any{policiesAtTheLimit(store.ID(byPolicies), store.ID(ana.ID)), rolesAtTheLimit(store.ID(byRoles))} {
			if err := w.App.Store.Write(t.Context(), func(tx *store.Tx) error { return tx.DB.Create(rows).Error }); err != nil {
				t.Fatal(err)
			}
		}
		server := w.Replica()
		askEverywhere := func() {
			for _, hub := range []string{byPolicies, byRoles, small} {
				reads := slices.Contains(steps.Privileges(ana.On(server), hub), "READ")
				if reads != (hub == byPolicies) {
					t.Errorf("in %s, Ana's READ is %v", hub, reads)
				}
			}
		}
		askEverywhere()
		misses := &server.App.Engine.Cache.Misses
		before := misses.Load()
		for range 20 {
			askEverywhere()
		}
		if loads := misses.Load() - before; loads != 0 {
			t.Errorf("warm questions took %d loads", loads)
		}
	}, func(o *kithtest.Options) { o.App.CacheMB = 8 })
}

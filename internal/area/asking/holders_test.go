package asking_test

import (
	"slices"
	"testing"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/dev/enginetest"
	"github.com/kith-server/kith/internal/store"
)

// holdersOfGrant asks as nobody, who could see none of them.
func holdersOfGrant(w *enginetest.World, in *store.Community, most int) []store.ID {
	v := w.View("")
	return enginetest.Must(asking.PossibleHolders(v, enginetest.Must(v.Facts.Place(in.ID)), authz.Grant, most))
}

func TestARuleForEveryMemberIsCutShortAndCrowdsOutNoAdmin(t *testing.T) {
	t.Parallel()
	w := enginetest.New(t)
	hub := w.Root(store.Hub)
	var members []store.ID
	for range 6 {
		members = append(members, w.Holder(hub, w.BuiltIn(hub, authz.MemberPosition)))
	}
	newestIsAdmin := w.Holder(hub, w.BuiltIn(hub, authz.AdminPosition))
	seldom := enginetest.Allow(authz.Grant)
	seldom.When = `user.nameID == "nobody"`
	w.Policy(hub, store.Policy{MemberOfIDs: []store.ID{hub.ID}, OwnPermissions: []*store.Permission{seldom}})

	if got, want := holdersOfGrant(w, hub, 3), []store.ID{newestIsAdmin, members[0], members[1]}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestPossibleHoldersArePeopleInTheTreeWhoseRuleReachesThePlace(t *testing.T) {
	t.Parallel()
	w := enginetest.New(t)
	hub := w.Root(store.Hub)
	here, elsewhere := w.Below(hub), w.Below(hub)
	admin := w.BuiltIn(hub, authz.AdminPosition)
	above, local := w.Holder(hub, admin), w.Holder(here, admin)
	w.Holder(elsewhere, admin)
	w.Holder(here, w.BuiltIn(hub, authz.MemberPosition))
	w.Grant(w.Bot(above), here, admin, 0)
	w.Grant(w.User(), here, admin, w.View("").Now().Add(-time.Hour))
	outsider := w.User()
	w.Policy(hub, store.Policy{UserIDs: []store.ID{outsider}, OwnPermissions: []*store.Permission{enginetest.Allow(authz.Grant)}})

	got := holdersOfGrant(w, here, 500)
	slices.Sort(got)
	if want := []store.ID{above, local}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

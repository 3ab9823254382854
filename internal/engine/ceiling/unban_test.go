package ceiling_test

import (
	"testing"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/dev/enginetest"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

func TestMayUnban(t *testing.T) {
	h := newHub(t)
	botOwner := h.User()
	h.Grant(h.Bot(botOwner), h.root, h.moderator, forGood)
	named := h.Holder(h.root, h.member)
	h.Policy(h.root, store.Policy{UserIDs: []store.ID{named}, OwnPermissions: permissions(allow(authz.Delete))})

	// One challenge makes Moderators of some addresses, though of none that is banned here.
	gated := h.Below(h.root)
	settings := verdict.Defaults()
	settings.List.PatternKeys = []string{"*@elm.example"}
	settings.List.RoleID = h.moderator.ID
	h.Insert(&store.Admission{CommunityID: gated.ID, RootID: h.root.ID, Settings: settings})

	for _, c := range []struct {
		name           string
		lifter, target store.ID
		from           *store.Community
		want           outcome
	}{
		{"a stranger", h.lu, h.User(), h.public, allowed},
		{"a Member, by a temporary Admin", h.ana, h.Holder(h.root, h.member), h.public, allowed},
		{"a Moderator, by a lasting Admin", h.ada, h.Holder(h.root, h.moderator), h.public, allowed},
		{"a Moderator, by a temporary Admin", h.ana, h.Holder(h.root, h.moderator), h.public, forbidden},
		{"a Moderator, by one who lacks their actions", h.lu, h.Holder(h.root, h.moderator), h.public, forbidden},
		{"the owner of a bot that is Moderator", h.lu, botOwner, h.public, forbidden},
		{"someone to whom a policy gives more", h.lu, named, h.public, lacks(authz.Delete)},

		{"where a list gives a role above the lifter", h.lu, h.User(), gated, forbidden},
		{"above that community", h.lu, h.User(), h.root, forbidden},
		{"where a list gives a lent power", h.ana, h.User(), gated, forbidden},
		{"where a list gives a lasting power", h.ada, h.User(), gated, allowed},
		{"an organization, which no list admits", h.lu, h.Root(store.Organization).ID, gated, allowed},
	} {
		t.Run(c.name, func(t *testing.T) {
			h.Ban(c.target, c.from)
			v, lifter := h.as(c.lifter, c.from)
			target := enginetest.Must(decide.Ask(v).About(c.target).At(lifter.Place).Standing())
			c.want.check(t, ceiling.MayUnban(v, lifter, target))
		})
	}
}

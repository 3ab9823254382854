package asking

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// An accessScene is a hub with one of each way to hold an action.
type accessScene struct {
	owner             *kithtest.Actor
	people            []*kithtest.Actor
	hub, oak, editor  string
	open, vault, deep string
}

func newAccessScene(w *kithtest.World) *accessScene {
	hana, ben, cy, dee, eve, fay, gus := w.User("hana"), w.User("ben"), w.User("cy"), w.User("dee"), w.User("eve"), w.User("fay"), w.User("gus")
	s := &accessScene{owner: hana, people: []*kithtest.Actor{hana, ben, cy, dee, eve, fay, gus}, hub: hana.Hub("grove"), oak: hana.Organization("oak")}
	s.open, s.vault = hana.Challenge(s.hub, "open", false), hana.Challenge(s.hub, "vault", true)
	s.deep = hana.Opportunity(s.open, "deep", false)
	s.editor = newRole(hana, s.hub, "Editor", permissionOf("ALLOW", "", "edit"))
	hana.Bring(s.hub, ben, "Member")
	hana.Bring(s.open, ben, "Moderator")
	hana.Bring(s.hub, cy, "Member")
	hana.Bring(s.hub, gus, "Editor")
	hana.Bring(s.vault, dee, "Editor")
	hana.Bring(s.oak, eve, "Member")
	newPolicy(hana, s.open, "Oak reads", kithtest.V{"memberOf": []string{s.oak}}, permissionOf("ALLOW", "", "READ"))
	newPolicy(hana, s.hub, "Cover", kithtest.V{"userIDs": []string{fay.ID}, "expiresAt": w.In(time.Hour)}, permissionOf("ALLOW", "", "edit"))
	return s
}

func (s *accessScene) communities() []string { return []string{s.hub, s.open, s.vault, s.deep} }

// actions returns what each person may do in each community, as "community action person".
func (s *accessScene) actions() (held []string) {
	for _, community := range s.communities() {
		for _, person := range s.people {
			context := s.owner.Do(kithtest.Query(`it: userContext(communityID: %q, user: %q) { permittedActions }`, community, person.ID))
			for _, action := range context.Strs("it.permittedActions") {
				held = append(held, community+" "+action+" "+person.ID)
			}
		}
	}
	return held
}

func TestAccessListsAgreeWithChecks(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		hana, ben, cy, dee, fay := s.owner, s.people[1], s.people[2], s.people[3], s.people[5]
		held := s.actions()
		for _, action := range []string{"READ", "GRANT", "COMMUNITY_APPLY", "COMMUNITY_JOIN", "COMMUNITY_LEAVE", "SEND_MESSAGES", "edit"} {
			holds := func(community, person string) bool { return slices.Contains(held, community+" "+action+" "+person) }
			for _, community := range s.communities() {
				var want []string
				for _, person := range s.people {
					if holds(community, person.ID) {
						want = append(want, person.ID)
					}
				}
				kithtest.Same(t, steps.WhoCan(hana, community, action), want...)
			}
			for _, person := range s.people {
				got := slices.DeleteFunc(steps.WhereCan(hana, person.ID, action), func(id string) bool { return id == s.oak })
				kithtest.Same(t, got, slices.DeleteFunc(s.communities(), func(id string) bool { return !holds(id, person.ID) })...)
			}
		}

		kithtest.Same(t, steps.WhereCan(dee, "", "edit"), s.vault)
		kithtest.Same(t, steps.WhereCan(fay, "", "COMMUNITY_APPLY"), s.hub, s.oak)
		kithtest.Same(t, steps.WhereCan(ben, cy.Email, "READ"), s.open, s.deep) // Only where he holds GRANT.
		fay.Do(`{ whereCan(action: "COMMUNITY_APPLY", hubID: "grove") { nodes { id } } }`).Is("whereCan.nodes.#.id", []string{s.hub})
		hana.Do(kithtest.Query(`a: audience(communityID: %q, action: "COMMUNITY_APPLY") b: audience(communityID: %[1]q, action: "READ")`, s.hub)).
			Is("a", "anyone signed in").Is("b", nil)

		// What has ended is gone at that instant, and a member with no role left is a Guest.
		input := kithtest.V{"communityID": s.hub, "contributorID": cy.ID, "roleID": s.editor, "expiresAt": w.In(time.Hour)}
		hana.Mutate("assignRole", "MemberRoleInput", input, "{ id }").OK()
		hana.Mutate("removeRole", "MemberRoleInput", kithtest.V{"communityID": s.hub, "contributorID": cy.ID, "roleID": hana.Role(s.hub, "Member")}, "{ id }").OK()
		gus := s.people[6]
		kithtest.Same(t, steps.WhoCan(hana, s.hub, "edit"), hana.ID, cy.ID, fay.ID, gus.ID)
		w.Advance(time.Hour)
		kithtest.Same(t, steps.WhoCan(hana, s.hub, "edit"), hana.ID, gus.ID)
		kithtest.Same(t, steps.WhoCan(hana, s.hub, "READ"), hana.ID, ben.ID, cy.ID, gus.ID)
	})
}

// seedCrowd writes members straight into a hub, since nothing else is quick enough.
func seedCrowd(w *kithtest.World, hub, role string, count int) {
	w.T.Helper()
	for ; count > 0; count -= 1000 {
		var contributors []store.ContributorRow
		var users []store.User
		var memberships []store.Membership
		var grants []store.RoleGrant
		for range min(count, 1000) {
			user, membership, now := store.NewID(), store.NewID(), store.At(w.Now())
			contributors = append(contributors, store.ContributorRow{ID: user})
			users = append(users, store.User{ID: user, NameID: "u" + string(user), DisplayName: "Someone", CreatedAt: now})
			memberships = append(memberships, store.Membership{
				ID: membership, ContributorID: user, Route: store.ByJoining, JoinedAt: now,
				Location: store.Location{RootID: store.ID(hub), CommunityID: store.ID(hub)},
			})
			grants = append(grants, store.RoleGrant{MembershipID: membership, RoleID: store.ID(role), GrantedAt: now})
		}
		err := w.App.Writer.Write(w.System(), func(tx *write.Tx) error {
			for _, rows := range []any{contributors, users, memberships, grants} {
				if err := tx.DB().CreateInBatches(rows, 50).Error; err != nil {
					return err
				}
			}
			return nil
		})
		if err != nil {
			w.T.Fatal(err)
		}
	}
}

func TestAccessPagesThroughALargeHub(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("grove")
		seedCrowd(w, hub, hana.Role(hub, "Guest"), 20)
		seedCrowd(w, hub, hana.Role(hub, "Member"), 1010)
		seedCrowd(w, hub, hana.Role(hub, "Moderator"), 5)
		for action, want := range map[string]int{"READ": 1036, "SEND_MESSAGES": 1016, "GRANT": 6} {
			var ids []string
			for after, more := "", true; more; {
				page := hana.Do(kithtest.Query(`it: whoCan(communityID: %q, action: %q, first: 400, after: %q) {
					nodes { id } totalCount pageInfo { hasNextPage endCursor } }`, hub, action, after)).Is("it.totalCount", want)
				ids = append(ids, page.Strs("it.nodes.#.id")...)
				after, more = page.Str("it.pageInfo.endCursor"), page.Get("it.pageInfo.hasNextPage").Bool()
			}
			if !slices.IsSorted(ids) || len(ids) != want || len(slices.Compact(ids)) != want {
				t.Errorf("%s: the pages held %d, and should hold %d, each once and in order", action, len(ids), want)
			}
		}
	})
}

// BenchmarkWhoCan reads the first page, with nothing cached, in a hub of 100,000 members.
func BenchmarkWhoCan(b *testing.B) {
	for name, database := range map[string]func(testing.TB) string{"sqlite": kithtest.SQLiteFile, "postgres": pgtest.URL} {
		b.Run(name, func(b *testing.B) {
			w := kithtest.New(b, database(b))
			hana := w.User("hana")
			hub := hana.Hub("grove")
			seedCrowd(w, hub, hana.Role(hub, "Member"), 100_000)
			seedCrowd(w, hub, hana.Role(hub, "Moderator"), 100)
			if name == "postgres" { // Autovacuum would have done it long before a hub grew so large.
				if err := w.App.Store.Read(b.Context()).Exec("ANALYZE").Error; err != nil {
					b.Fatal(err)
				}
			}
			for _, action := range []string{"READ", "SEND_MESSAGES", "GRANT", "COMMUNITY_JOIN"} {
				b.Run(action, func(b *testing.B) {
					for b.Loop() {
						b.StopTimer()
						cold := w.Replica()
						b.StartTimer()
						hana.On(cold).Do(fmt.Sprintf(`{ it: whoCan(communityID: %q, action: %q) { nodes { id displayName } } }`, hub, action)).Is("it.nodes.#", 50)
						b.StopTimer()
						cold.Stop()
						b.StartTimer()
					}
				})
			}
		})
	}
}

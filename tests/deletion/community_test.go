package deletion

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

func TestADeletedCommunityLooksTheSameUntilItsRowsAreGone(t *testing.T) {
	inScenes(t, func(t *testing.T, s *scene) {
		if count := s.mentioned(s.answers(s.World)); count < 10 {
			t.Fatalf("only %d answers name the community while it exists", count)
		}
		s.delete(t)
		if count := s.mentioned(s.answers(s.World)); count > 0 {
			t.Errorf("%d answers name the deleted community", count)
		}
		sameThroughout(t, s.World, s.answers)
		s.noRowIsLeft(t, s.World)
	})
}

func TestNothingIsDoneInACommunityThatAwaitsClearing(t *testing.T) {
	inScenes(t, func(t *testing.T, s *scene) {
		s.delete(t)
		deleted := kithtest.Head(t, s.World).Seq

		s.invitee.Accept(s.invitation).Fails("NOT_FOUND")
		steps.Redeem(s.invitee, s.link).Fails("LINK_UNUSABLE")
		steps.DeletePolicy(s.owner, s.policy).Fails("NOT_FOUND")
		steps.Detach(s.owner, s.doomed[len(s.doomed)-1], s.resource).Fails("NOT_FOUND")
		s.owner.Do(kithtest.Mutation("deletePost(id: %q)", s.post)).Fails("NOT_FOUND")
		s.owner.Do(kithtest.Mutation("deleteWebhook(id: %q)", s.hook)).Fails("NOT_FOUND")
		s.owner.Do(kithtest.Mutation("delete%s(id: %q)", s.kind, s.target)).Fails("NOT_FOUND")
		s.create()

		// The address is invited, and its domain joins unasked.
		s.User("later@elm.example").Do(`{ me { unreadNotificationCount memberships { totalCount } invitations { totalCount } } }`).
			Is("me", kithtest.V{"unreadNotificationCount": 0, "memberships": kithtest.V{"totalCount": 0}, "invitations": kithtest.V{"totalCount": 0}})
		steps.CloseAccount(s.banned)
		s.User("banned") // A ban would follow them here.
		if s.target == s.root {
			steps.CloseAccount(s.owner) // They were its only Owner.
		} else {
			steps.CloseAccount(s.invitee)
			s.editRoleAsAdmin()
		}

		// By now the membership, its role, the policy and the invitations are due. The chore that clears runs last.
		s.Advance(90 * 24 * time.Hour)
		s.RunChores()
		if count := rows(s.World, "events", "seq > ? AND community_id IN ?", deleted, s.doomed); count > 0 {
			t.Errorf("%d things happened in the deleted community", count)
		}
		s.noRowIsLeft(t, s.World)
	})
}

// editRoleAsAdmin has the ceiling look at where the role is held or on offer.
func (s *scene) editRoleAsAdmin() {
	admin := s.User("admin")
	s.owner.Bring(s.root, admin, "Admin")
	steps.SetPermissions(admin, s.role, kithtest.Allow("publish")).OK()
	steps.DeleteRole(admin, s.role).OK()
}

func TestAnExportCarriesAnUnfinishedDeletion(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := &scene{World: w, kind: "Hub", owner: w.User("owner"), member: w.User("member"), invitee: w.User("invitee"), banned: w.User("banned")}
		s.plant()
		s.fill(s.doomed[2])
		s.delete(t)
		want := s.answers(w)

		imported := fixture.Imported(t, kithtest.SQLiteFile(t), fixture.ExportOf(t, w.App.Store))
		if diff := cmp.Diff(want, s.answers(imported)); diff != "" || !pending(imported) {
			t.Errorf("the import should answer alike, and have rows to clear (-want +got):\n%s", diff)
		}
		imported.RunChores()
		s.noRowIsLeft(t, imported)
	})
}

func TestASmallCommunityIsGoneInTheWriteThatDeletesIt(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		before := kithtest.Head(t, g.World).Seq
		g.Hana.Do(kithtest.Mutation("deleteHub(id: %q)", g.Hub)).OK()
		(&scene{doomed: []string{g.Hub, g.Open, g.Deep, g.Vault}}).noRowIsLeft(t, g.World)
		if events := kithtest.Head(t, g.World).Seq - before; events != 1 {
			t.Errorf("it took %d events", events)
		}
	})
}

func TestAHubWithManyChallengesIsClearedInBatches(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		addChallenges(g.World, large, g.Hub)
		addHolders(g.World, large, "many", g.Hub, g.Hana.Role(g.Hub, "Member"))
		// A deletion inside another may find its rows gone.
		addNotices(g.World, large, g.Ana, g.Deep, "NULL")
		g.Hana.Do(kithtest.Mutation("deleteChallenge(id: %q)", g.Open)).OK()
		removesOneBatch(t, g.World, func() { g.Hana.Do(kithtest.Mutation("deleteHub(id: %q)", g.Hub)).OK() })
		for pending(g.World) {
			removesOneBatch(t, g.World, func() { clearBatch(t, g.World) })
		}
		(&scene{doomed: []string{g.Hub, g.Open}}).noRowIsLeft(t, g.World)
	})
}

func TestABotIsToldAtOnceAndItsRoomsGoInBatches(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		bot := steps.NewBot(g.Hana, "robin", nil)
		steps.AssignMember(g.Hana, kithtest.V{"communityID": g.Hub, "contributorID": bot.ID}).OK()
		addChallenges(g.World, large, g.Hub)
		insert(g.World, large, "bot_rooms (id, bot_id, community_id, branch_id, root_id, seated, broken_rule, notice_owed, guides_until)",
			"i, '%[1]s', '%[2]s' || i, '%[2]s' || i, '%[2]s', FALSE, '', FALSE, %[3]d", bot.ID, g.Hub, store.Forever)

		g.Hana.Do(kithtest.Mutation("deleteHub(id: %q)", g.Hub)).OK()
		kithtest.Same(t, bot.Do(`{ botEvents { nodes { type } } }`).Strs("botEvents.nodes.#.type"), "SPAWN", "DESPAWN")
		if rows(g.World, "bot_rooms", "bot_id = ?", bot.ID) == 0 || kithtest.CountRows(t, g.World, "bot_rooms", "bot_id = ?", bot.ID) > 0 {
			t.Error("some rooms should be left for the chore, and none be seen")
		}
		g.RunChores()
		(&scene{doomed: []string{g.Hub}}).noRowIsLeft(t, g.World)
	})
}

func addChallenges(w *kithtest.World, count int, hub string) {
	insert(w, count, "communities (id, kind, parent_id, root_id, name_id, display_name, description, search_text, group_type, private, form, created_at)",
		"'%[1]s' || i, '%[2]s', '%[1]s', '%[1]s', 'c' || i, 'Challenge', '', '', '', FALSE, 'null', 1", hub, store.Challenge)
}

package neighbours

import (
	"fmt"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// beginAnalyzed begins with PostgreSQL's statistics up to date, as they are for rows that came over time.
func (s *scene) beginAnalyzed() {
	s.tellPostgreSQL("ANALYZE")
	s.begin()
}

// busyInviter returns an admin of the hub who has 50,000 open invitations.
func (s *scene) busyInviter() *kithtest.Actor {
	ivy := s.user("ivy")
	s.hana.Bring(s.hub, ivy, "Admin")
	first := ivy.Invite(s.hub, "guest@elm.example").Str("it.0.invitation.id")
	address := "'guest-' || i || '@elm.example'"
	s.multiply("requests", is("id", first), scaled(50_000), columns{"id": otherID, "address": address, "address_text": address})
	return ivy
}

func BenchmarkRemoveABusyInviter(b *testing.B) {
	run(b, func(s *scene) {
		ivy := s.busyInviter()
		s.beginAnalyzed()
		s.answer(func() { steps.RemoveMember(s.hana, s.hub, ivy.ID).OK() })
		s.clearUp("requests", "state = 'OPEN'")
	})
}

func BenchmarkRecolourARoleBesideInvitations(b *testing.B) {
	run(b, func(s *scene) {
		role := steps.NewRole(s.hana, s.hub, "Crew", 30, "Member")
		s.busyInviter()
		s.beginAnalyzed()
		s.answer(func() { steps.UpdateRole(s.hana, kithtest.V{"id": role, "color": "#1f6feb"}).Is("it.color", "#1f6feb") })
		s.runChores()
	})
}

func BenchmarkLeaveManyChallenges(b *testing.B) {
	run(b, func(s *scene) {
		ana := s.member("ana")
		s.challenges(ana, scaled(5000))
		s.beginAnalyzed()
		s.answer(func() { ana.Leave(s.hub).OK() })
		s.clearUp("memberships", "contributor_id = ?", ana.ID)
	})
}

func BenchmarkBotJoinsAHubOfManyChallenges(b *testing.B) {
	run(b, func(s *scene) {
		s.challenges(s.member("ana"), scaled(5000))
		bot := steps.NewBot(s.hana, "scribe", kithtest.V{"restrictedToEmailDomains": []string{"oak.example"}, "guideEmails": []string{s.hana.Email}})
		s.beginAnalyzed()
		s.answer(func() { bot.On(s.World).Join(s.hub).OK() })
		s.runChores()
	})
}

// BenchmarkDeleteAWidelyHeldRole deletes its holders' only role, so that each needs another in its place.
func BenchmarkDeleteAWidelyHeldRole(b *testing.B) {
	run(b, func(s *scene) {
		role, ana := steps.NewRole(s.hana, s.hub, "Crew", 30, "Member"), s.user("ana")
		s.hana.Bring(s.hub, ana, "Crew")
		s.crowd(ana, scaled(100_000))
		s.beginAnalyzed()
		s.answer(func() { steps.DeleteRole(s.hana, role).OK() })
		s.clearUp("role_grants", "role_id = ?", role)
	})
}

func BenchmarkDeleteACrowdedHub(b *testing.B) {
	run(b, func(s *scene) {
		s.crowd(s.member("ana"), scaled(100_000))
		s.beginAnalyzed()
		s.answer(func() { s.hana.Do(`mutation($id: ID!) { deleteHub(id: $id) }`, kithtest.V{"id": s.hub}).OK() })
		s.clearUp("communities", "id = ?", s.hub)
	})
}

func BenchmarkMarkManyNoticesRead(b *testing.B) {
	run(b, func(s *scene) {
		ana := s.user("ana")
		s.hana.Invite(s.hub, ana.ID).OK()
		s.multiply("notifications", is("user_id", ana.ID), scaled(100_000), columns{"id": otherID})
		s.beginAnalyzed()
		s.answer(func() { ana.Do(`mutation { unread: markNotificationsRead }`).Is("unread", 0) })
		s.runChores()
	})
}

// BenchmarkDeleteAnOwnerOfManyHubs is one write, in more roots than it takes advisory locks for.
func BenchmarkDeleteAnOwnerOfManyHubs(b *testing.B) {
	run(b, func(s *scene) {
		ana := s.user("ana")
		for i := range scaled(1200) {
			founder := s.User(fmt.Sprint("founder", i))
			founder.Bring(founder.Hub(fmt.Sprint("hub-", i)), ana, "Owner")
		}
		s.beginAnalyzed()
		s.answer(func() { ana.Do(kithtest.Mutation(`deleteUser(id: %q)`, ana.ID)).OK() })
		s.clearUp("memberships", "contributor_id = ?", ana.ID)
	})
}

package demo

import (
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/engine"
)

// adminForAWhile makes a member an Admin for two weeks.
func (s *stage) adminForAWhile(owner, hub, who string) {
	grant := s.adminGrant(owner, hub, who)
	grant.ExpiresAt = engine.From(s.as(owner)).Now().Add(14 * 24 * time.Hour)
	must(s.Roles.Assign(s.as(owner), grant))
}

// pausedWebhook has an Admin make a webhook and then lose the role, and the Owner pause
// another by hand. Each pauses before any event that it wants, so the demo calls nothing.
func (s *stage) pausedWebhook(owner, hub, maker string) {
	grant := s.adminGrant(owner, hub, maker)
	must(s.Roles.Assign(s.as(owner), grant))
	must(s.Webhooks.Create(s.as(maker), grant.CommunityID, "https://crm.example/kith", []string{"member.joined"}))
	own := must(s.Webhooks.Create(s.as(owner), grant.CommunityID, "https://chat.example/roles", []string{"role.removed"}))
	must(s.Webhooks.Pause(s.as(owner), own.ID))
	must(s.Roles.Remove(s.as(owner), grant))
}

func (s *stage) adminGrant(owner, hub, who string) roles.GrantInput {
	id := s.places[hub].ID
	admin := must(engine.From(s.as(owner)).Facts.Tree(id)).BuiltIn(authz.AdminPosition)
	return roles.GrantInput{CommunityID: id, ContributorID: s.people[who].id, RoleID: admin.ID}
}

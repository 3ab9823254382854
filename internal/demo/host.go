package demo

import (
	"context"

	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/roster"
	"github.com/kith-server/kith/internal/area/services"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

// host has a shop whose back end keeps a secret hub: it loads its customers from a list, acts for
// one of them, and suspends another. Hana's Harbour Lab has a service account of its own.
func (s *stage) host() {
	shop := must(s.Services.Create(s.system, services.CreateInput{
		Name: "Chandlery back end", Scopes: []store.Scope{store.Check, store.Events, store.Manage, store.ActForUsers},
	})).Token.Secret
	backEnd := func(actFor string) context.Context {
		return must(s.Engine.Begin(s.system, callers.Credentials{Token: shop, ActFor: actFor}))
	}
	hub := must(s.Communities.Create(backEnd(""), store.Hub, community.CreateInput{
		NameID: "chandlery", DisplayName: "Chandlery Customers", Description: "For those who buy their rope and paint from us.",
		ExternalID: "shop-1", OwnerID: s.people["hana"].id, Discoverability: store.Secret,
	}))
	yearsAgo := func(years int) store.Instant { return store.At(s.Engine.Now().Time().AddDate(-years, 0, 0)) }
	must(s.Roster.Sync(backEnd(""), roster.Input{CommunityID: hub.ID, Members: []*roster.Row{
		{ExternalID: "1001", DisplayName: "Noor Haddad", Roles: []string{"Moderator"}, JoinedAt: yearsAgo(6)},
		{ExternalID: "1002", DisplayName: "Piet Visser", JoinedAt: yearsAgo(3)},
		{ExternalID: "1003", DisplayName: "Quinn Lowe", JoinedAt: yearsAgo(1)},
	}}))
	must(s.Posts.Create(backEnd("ext:1001"), hub.ID, store.DiscussionPost, "The tarred hemp is back in stock."))
	v := engine.From(backEnd(""))
	must(s.Identity.Suspend(backEnd(""), must(v.Facts.UserNamed("ext:1003"))))

	must(s.Services.Create(s.as("hana"), services.CreateInput{Name: "Harbour wiki", Scopes: []store.Scope{store.Check}, CommunityID: s.places["harbour"].ID}))
}

package demo

import (
	"context"
	"maps"
	"slices"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/area/services"
	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

// companies has a company with its own sign-in and a directory, whose engineers are in a hub by their group.
func (s *stage) companies() {
	s.enter(&person{NameID: "iris", DisplayName: "Iris Novak", Email: "iris@cedar.example", About: "Runs IT at Cedar Labs, which has its own sign-in and a directory."})
	s.root("iris", store.Organization, "cedar", "Cedar Labs", "Signs in through its own provider, which is pretend here. Try maren@cedar.example on the sign-in page.")
	s.root("iris", store.Hub, "materials", "Materials Forum", "Where Cedar Labs' engineers meet their suppliers.")
	s.attest("iris", "cedar", admission.DomainInput{Domain: "cedar.example"})
	people := map[string]string{"maren@cedar.example": "Maren Voss", "piet@cedar.example": "Piet Smit", "wim@cedar.example": "Wim Ortega"}
	s.connect("iris", "cedar", people)

	account := must(s.Services.Create(s.as("iris"), services.CreateInput{Name: "Directory", Scopes: []store.Scope{store.Manage}, CommunityID: s.places["cedar"].ID}))
	asDirectory := func() context.Context {
		return must(s.Engine.Begin(s.system, callers.Credentials{Token: account.Token.Secret}))
	}
	list := must(s.Directory.Open(asDirectory(), "cedar"))
	members := map[store.ID]bool{}
	for _, email := range slices.Sorted(maps.Keys(people)) {
		saved := must(list.SaveUser(asDirectory(), directory.UserChange{Edit: func(*store.DirectoryUser) (directory.Profile, error) {
			attributes := map[string]any{"userName": email, "displayName": people[email]}
			return directory.Profile{UserName: email, Name: people[email], Active: email != "wim@cedar.example", Attributes: attributes}, nil
		}}))
		members[saved.ID] = true
	}
	group := must(list.SaveGroup(asDirectory(), directory.GroupChange{Name: new("Engineers"), Members: members}))
	must(s.Passes.CreateType(s.as("iris"), passes.TypeInput{
		CommunityID: s.places["materials"].ID, Name: "Cedar engineers", Source: store.FromDirectory, DirectoryGroupID: group.ID,
		RoleID: s.storyRole("iris", "materials", "Engineer", 21, authz.MemberPosition), AutoJoin: true,
	}))
	check(s.Directory.Carry(must(s.Engine.System(s.system))))
}

// connect gives an organization a provider that the demo serves. Any other is still called through the guard.
func (s *stage) connect(admin, organization string, people map[string]string) {
	const path = "/demo/provider"
	provider := must(pretend.NewProvider(func() time.Time { return s.Engine.Now().Time() }))
	provider.Issuer, provider.People = s.Config.PublicURL+path, people
	s.Routes["GET "+path+"/"], s.Routes["POST "+path+"/"] = local(provider), local(provider)
	s.Connections.AllowPrivate, s.Connections.Client.Transport = true, provider.Before(s.Connections.Client.Transport)
	if s.Connections.Policy == connections.Off {
		return
	}

	c := must(s.Connections.Create(s.as(admin), connections.CreateInput{OrganizationID: s.places[organization].ID, Name: "Cedar ID", Protocol: store.OIDC}))
	provider.Callback = s.Connections.URLsOf(c).Callback
	c = must(s.Connections.SaveDraft(s.as(admin), c.ID, connections.SettingsInput{
		Domains: []string{"cedar.example"}, OIDC: &connections.OIDCInput{Issuer: provider.Issuer, ClientID: pretend.ClientID, ClientSecret: new("")},
	}, nil))
	check(s.Connections.RecordTest(s.as(admin), c.ID, c.Revision, ""))
	unapproved := *s.Connections // So that the platform admin's feed asks for no approval that is past.
	unapproved.Policy = connections.Anyone
	must(unapproved.Activate(s.as(admin), c.ID, c.Revision))
}

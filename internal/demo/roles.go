package demo

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/policies"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// roles makes Dee a Toolkeeper of the Commons, and lets Oak's people borrow there by day.
func (s *stage) roles() {
	commons := s.places["commons"].ID
	member := must(engine.From(s.as("cy")).Facts.Tree(commons)).BuiltIn(authz.MemberPosition)
	keeper := must(s.Roles.Create(s.as("cy"), roles.CreateInput{
		CommunityID: commons, Name: "Toolkeeper", Position: 30, Color: "#b45309", InheritsID: member.ID,
		Permissions: []*roles.PermissionInput{
			{Effect: authz.Allow, Actions: []string{"borrow-tools", "lend-tools"}},
			{Effect: authz.Allow, Actions: []string{string(authz.ManageMessages)}, CommunityIDs: []store.ID{s.places["repair-cafe"].ID}},
		},
	}))
	must(s.Roles.Assign(s.as("cy"), roles.GrantInput{CommunityID: commons, ContributorID: s.people["dee"].id, RoleID: keeper.ID}))

	must(s.Policies.Create(s.as("cy"), policies.CreateInput{
		CommunityID: commons, Name: "Oak Ltd borrows by day",
		Terms: policies.Terms{
			MemberOf: []store.ID{s.places["oak"].ID},
			Permissions: []*roles.PermissionInput{{
				Effect: authz.Allow, Actions: []string{"borrow-tools"}, Condition: `now.getHours("Europe/London") >= 8 && now.getHours("Europe/London") < 20`,
			}},
		},
	}))
}

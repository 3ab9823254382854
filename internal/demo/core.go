package demo

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

func (s *stage) core() {
	for _, p := range []*person{
		{NameID: "ana", DisplayName: "Ana Pérez", Email: "ana@oak.example", About: "Works at Oak Ltd, and would like to be in Harbour Lab."},
		{NameID: "hana", DisplayName: "Hana Sato", Email: "hana@harbour.example", About: "Owns Harbour Lab, a private hub with an application waiting."},
		{NameID: "ben", DisplayName: "Ben Müller", Email: "ben@oak.example", About: "Owns Oak Ltd, and the hub that its people may join."},
		{NameID: "cy", DisplayName: "Cy Lee", Email: "cy@elm.example", About: "Runs the open Makers' Commons."},
		{NameID: "dee", DisplayName: "Dee Okafor", Email: "dee@elm.example", About: "Has applied to Harbour Lab, and is invited to the Founders' Table."},
		{NameID: "gus", DisplayName: "Gus Lindqvist", Email: "gus@harbour.example", About: "Moderates Harbour Lab, and hosts the Founders' Table."},
		{NameID: "pat", DisplayName: "Pat O'Neil", Email: "pat@kith.example", About: "Runs this server, as platform admin.", Admin: true},
	} {
		s.enter(p)
	}
	s.root("ben", store.Organization, "oak", "Oak Ltd", "Timber engineering since 1962.")
	s.admit("ben", "oak", "ana", authz.MemberPosition)

	s.root("hana", store.Hub, "harbour", "Harbour Lab", "Companies and researchers working on a cleaner port.")
	s.rules("hana", "harbour", "1. What is shared in the Lab stays in the Lab.\n2. Credit the people whose work you build on.\n3. Disagree with ideas, never with people.")
	questions := must(s.Memberships.SetForm(s.as("hana"), s.places["harbour"].ID, []*membership.QuestionInput{
		{Text: "What would you like to work on?", Required: true}, {Text: "Who told you about us?"},
	}, nil))
	s.below("hana", "harbour", "shore-power", "Shore Power", "Let ships switch their engines off at the quay.", false)
	s.below("hana", "shore-power", "pier-4-pilot", "Pier 4 Pilot", "One berth, one ferry, one winter.", false)
	s.below("hana", "harbour", "clean-water", "Clean Water", "Measure what flows into the basin, and stop it.", false)
	s.below("hana", "harbour", "steering", "Steering Group", "Budget and partners.", true)
	s.admit("hana", "harbour", "gus", authz.ModeratorPosition)
	must(s.Memberships.Apply(s.as("dee"), membership.ApplyInput{
		CommunityID: s.places["harbour"].ID, AcceptRules: s.owed("dee", "harbour"),
		Answers: []*membership.AnswerInput{{QuestionID: questions[0].ID, Text: "Sensors for the basin. I built the ones on the Elm river."}},
	}))

	s.root("ben", store.Hub, "oak-workshop", "Oak Workshop", "A private hub that anyone at Oak Ltd may join.")
	s.prefer("ben", "oak-workshop", preferences.JoinFromOrganizations, preferences.Organizations(string(s.places["oak"].ID)))
	s.prefer("ben", "oak-workshop", preferences.HubMembersJoinChallenges, preferences.Bool(true))
	s.below("ben", "oak-workshop", "tall-timber", "Tall Timber", "Twelve storeys, no concrete core.", false)

	s.root("cy", store.Hub, "commons", "Makers' Commons", "Open to everyone who mends, builds or teaches.")
	s.rules("cy", "commons", "Be kind. Put tools back. Nothing for sale.")
	for _, open := range []preferences.Type{preferences.JoinFromAnyone, preferences.AnonymousReadAccess, preferences.HubMembersJoinChallenges} {
		s.prefer("cy", "commons", open, preferences.Bool(true))
	}
	s.below("cy", "commons", "repair-cafe", "Repair Café", "First Saturday of the month.", false)
	s.join("dee", "commons")
	s.join("gus", "commons")

	s.root("gus", store.Hub, "founders-table", "Founders' Table", "A monthly dinner, by invitation only.")
	s.prefer("gus", "founders-table", preferences.ApplicationsAllowed, preferences.Bool(false))
	must(s.Memberships.Invite(s.as("gus"), membership.InviteInput{
		CommunityID: s.places["founders-table"].ID, Invitees: []string{"dee@elm.example", "noor@birch.example"},
		Message: "We meet on the first Thursday. Do come.",
	}))
}

func (s *stage) root(owner string, kind store.CommunityKind, nameID, name, description string) {
	s.places[nameID] = must(s.Communities.Create(s.as(owner), kind, community.CreateInput{NameID: nameID, DisplayName: name, Description: description}))
}

func (s *stage) below(admin, parent, nameID, name, description string, private bool) {
	above := s.places[parent]
	s.places[nameID] = must(s.Communities.Create(s.as(admin), above.Kind.Child(), community.CreateInput{
		ParentID: above.ID, NameID: nameID, DisplayName: name, Description: description, Private: private,
	}))
}

func (s *stage) prefer(admin, hub string, preference preferences.Type, value preferences.Value) {
	must(s.Communities.SetPreference(s.as(admin), community.PreferenceInput{HubID: s.places[hub].ID, Type: preference, Value: value}))
}

func (s *stage) rules(admin, place, text string) {
	must(s.Memberships.PublishRules(s.as(admin), s.places[place].ID, text, nil))
}

func (s *stage) owed(who, place string) (ids []store.ID) {
	ctx := s.as(who)
	current := must(engine.From(ctx).Facts.Community(s.places[place].ID))
	for _, rules := range must(s.Memberships.RulesToAccept(ctx, current, "")) {
		ids = append(ids, rules.ID)
	}
	return ids
}

func (s *stage) join(who, place string) {
	must(s.Memberships.Join(s.as(who), membership.JoinInput{CommunityID: s.places[place].ID, AcceptRules: s.owed(who, place)}))
}

// admit invites someone with a built-in role, and has them accept.
func (s *stage) admit(admin, place, who string, position int) {
	ctx := s.as(admin)
	role := must(engine.From(ctx).Facts.Tree(s.places[place].RootID)).BuiltIn(position)
	invited := must(s.Memberships.Invite(ctx, membership.InviteInput{
		CommunityID: s.places[place].ID, Invitees: []string{string(s.people[who].id)}, RoleID: role.ID,
	}))
	must(s.Requests.Accept(s.as(who), invited[0].Request.ID, s.owed(who, place)))
}

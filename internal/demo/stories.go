package demo

import (
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/policies"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

const secondsInADay = 24 * 60 * 60

// stories has a hub for each recipe of the guide to admission.
func (s *stage) stories() {
	s.company()
	s.university()
	s.accelerator()
}

func (s *stage) company() {
	s.enter(&person{NameID: "ines", DisplayName: "Ines Duarte", Email: "ines@larch.example", About: "Owns Larch Engineering, and makes links for its contractors."})
	s.root("ines", store.Hub, "larch", "Larch Engineering", "Staff join by their work address, and contractors by links that last 90 days.")
	s.below("ines", "larch", "footbridge", "Footbridge", "Staff and contractors.", false)
	s.below("ines", "larch", "tunnel-survey", "Tunnel Survey", "Staff and contractors.", false)
	s.below("ines", "larch", "staff-room", "Staff Room", "Closed to anyone external, whatever their role.", false)
	s.attest("ines", "larch", admission.DomainInput{Domain: "larch.example", AutoJoin: true})
	s.enter(&person{NameID: "sol", DisplayName: "Sol Virtanen", Email: "sol@larch.example", About: "Was let into Larch Engineering unasked, and is its Admin for two weeks."})

	hub, internal := s.places["larch"].ID, s.places["staff-room"].ID
	contractor := s.storyRole("ines", "larch", "Contractor", 15, authz.GuestPosition, "footbridge", "tunnel-survey")
	must(s.Policies.Create(s.as("ines"), policies.CreateInput{CommunityID: internal, Name: "Staff only", Terms: policies.Terms{
		MemberOf:    []store.ID{hub, internal},
		Permissions: []*roles.PermissionInput{{Effect: authz.Deny, Actions: []string{"*"}, Condition: "user.external"}},
	}}))
	template := must(s.Admission.SaveTemplate(s.as("ines"), admission.TemplateInput{LinkTemplate: store.LinkTemplate{
		CommunityID: hub, Name: "Contractor, 90 days", RoleID: contractor, MaxUses: new(1), MembershipSeconds: new(90 * secondsInADay),
	}}))
	s.enter(&person{NameID: "kit", DisplayName: "Kit Moreau", Email: "kit@freelance.example", About: "A contractor on two projects of Larch Engineering."})
	s.byLink("ines", "kit", admission.LinkInput{CommunityID: hub, TemplateID: template.ID})
	s.adminForAWhile("ines", "larch", "sol")
}

func (s *stage) university() {
	s.enter(&person{NameID: "vik", DisplayName: "Vik Rao", Email: "prof.rao@rowan.example", About: "Owns Rowan University, and invites its speakers."})
	s.root("vik", store.Hub, "rowan", "Rowan University", "Students and faculty join by their address, and speakers by a link for one semester.")
	s.below("vik", "rowan", "robotics-talks", "Robotics Talks", "Archives itself when the semester ends.", false)
	s.below("vik", "rowan", "student-projects", "Student Projects", "Each has a mentor.", false)
	s.below("vik", "student-projects", "walking-robot", "Walking Robot", "Mentored by this semester's speaker.", false)
	s.below("vik", "rowan", "faculty-lounge", "Faculty Lounge", "For the faculty alone.", true)
	student := s.storyRole("vik", "rowan", "Student", 21, authz.MemberPosition)
	faculty := s.storyRole("vik", "rowan", "Faculty", 40, authz.MemberPosition, "faculty-lounge")
	speaker := s.storyRole("vik", "rowan", "Speaker", 15, authz.GuestPosition, "robotics-talks", "walking-robot")
	s.attest("vik", "rowan", admission.DomainInput{Domain: "rowan.example", AllowSubdomains: true, AutoRoleID: student})

	hub, end := s.places["rowan"].ID, engine.From(s.as("vik")).Now().Add(120*24*time.Hour)
	must(s.Admission.Update(s.as("vik"), admission.UpdateInput{
		CommunityID:  hub,
		RoleRules:    []*store.RoleRule{{Method: store.ByDomain, EmailPattern: new("prof.*"), RoleID: faculty, Priority: 1}},
		CleanupRules: []*store.CleanupRule{{Method: store.ByInviteLink, Action: store.CleanupRestrict, AtDate: end}},
	}))
	must(s.Communities.Update(s.as("vik"), store.Challenge, community.UpdateInput{ID: s.places["robotics-talks"].ID, ArchiveAt: end}))
	s.enter(&person{NameID: "uma", DisplayName: "Uma Kowalski", Email: "uma@cs.rowan.example", About: "Studies at Rowan University, and has yet to join its hub."})
	s.enter(&person{NameID: "wen", DisplayName: "Wen Zhou", Email: "wen@robots.example", About: "Speaks at Rowan University for one semester."})
	s.byLink("vik", "wen", admission.LinkInput{CommunityID: hub, RoleID: speaker, MaxUses: new(1), Note: new("For your talks on robotics.")})
}

func (s *stage) accelerator() {
	s.enter(&person{NameID: "yara", DisplayName: "Yara Haddad", Email: "yara@sprout.example", About: "Owns Sprout Accelerator, where a former Admin's webhook waits to be adopted."})
	s.root("yara", store.Hub, "sprout", "Sprout Accelerator", "Startups join by their domain. Investors need a link and an address at a listed fund.")
	s.below("yara", "sprout", "pitch-night", "Pitch Night", "Open to every startup.", false)
	startup := s.storyRole("yara", "sprout", "Startup", 21, authz.MemberPosition)
	investor := s.storyRole("yara", "sprout", "Investor", 15, authz.GuestPosition)
	s.attest("yara", "sprout", admission.DomainInput{Domain: "sprout.example"})
	for _, firm := range []struct{ nameID, name string }{{"kelp", "Kelp Foods"}, {"moss", "Moss Roofs"}} {
		s.below("yara", "sprout", firm.nameID, firm.name, "For its own people, and the investors they invite.", true)
		s.attest("yara", "sprout", admission.DomainInput{Domain: firm.nameID + ".example", AutoRoleID: startup})
		s.attest("yara", firm.nameID, admission.DomainInput{Domain: firm.nameID + ".example", AutoJoin: true})
	}
	hub := s.places["sprout"].ID
	must(s.Admission.Update(s.as("yara"), admission.UpdateInput{
		CommunityID: hub, CombineMethod: new(store.CombineCustom), CustomLogic: new("DOMAIN OR (INVITE AND EMAIL_LIST)"),
		EmailList: &admission.ListInput{Patterns: []string{"*@acorn-fund.example"}},
	}))
	s.enter(&person{NameID: "tom", DisplayName: "Tom Iversen", Email: "tom@kelp.example", About: "Founded Kelp Foods, a startup at Sprout."})
	s.join("tom", "sprout")
	s.pausedWebhook("yara", "sprout", "tom")
	s.enter(&person{NameID: "zed", DisplayName: "Zed Mokoena", Email: "zed@acorn-fund.example", About: "Invests at Sprout, and sees one startup there."})
	s.byLink("yara", "zed", admission.LinkInput{CommunityID: hub, RoleID: investor})
	s.admit("yara", "kelp", "zed", authz.GuestPosition)
}

// storyRole creates a role on top of a built-in one, which may also read and write in the places named.
func (s *stage) storyRole(owner, hub, name string, position, inherits int, places ...string) store.ID {
	ctx, root := s.as(owner), s.places[hub].ID
	in := roles.CreateInput{CommunityID: root, Name: name, Position: position, InheritsID: must(engine.From(ctx).Facts.Tree(root)).BuiltIn(inherits).ID}
	if len(places) > 0 {
		opens := &roles.PermissionInput{Effect: authz.Allow, Actions: []string{"READ", "SEND_MESSAGES"}}
		for _, place := range places {
			opens.CommunityIDs = append(opens.CommunityIDs, s.places[place].ID)
		}
		in.Permissions = append(in.Permissions, opens)
	}
	return must(s.Roles.Create(ctx, in)).ID
}

// attest adds a domain, and has the platform admin vouch for it, since no DNS knows the demo's names.
func (s *stage) attest(admin, place string, in admission.DomainInput) {
	in.CommunityID = s.places[place].ID
	must(s.Admission.AddDomain(s.as(admin), in))
	acting := must(s.Engine.Begin(s.system, callers.Credentials{Token: s.people["pat"].Token, AsAdmin: true}))
	must(s.Admission.VerifyDomain(acting, in.CommunityID, in.Domain))
}

func (s *stage) byLink(maker, who string, in admission.LinkInput) {
	code := must(s.Admission.CreateLinks(s.as(maker), in, 1))[0].Code
	must(s.Admission.Redeem(s.as(who), code, nil, nil))
}

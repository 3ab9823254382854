package admission

import (
	"cmp"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestEveryAdmissionSettingReadsBack(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		role := steps.NewRole(hana, hub, "Visitor", 15, "Guest")
		plain := V{
			"name": "Intake", "description": "Spring", "combineMethod": "CUSTOM", "customLogic": "domain or Invite", "cleanupEnabled": false,
			"priority": []string{"INVITE", "DOMAIN", "EMAIL_LIST"}, "conflictResolution": "PRIORITY_ORDER",
			"cleanupRules": []V{{"method": "DOMAIN", "action": "NOTIFY", "afterSeconds": nil, "afterInactiveSeconds": nil, "atDate": w.In(kithtest.OneDay)}},
		}
		list := V{"enabled": false, "patterns": []string{"eng-*@bücher.example"}, "expiresAt": w.In(kithtest.OneDay), "allowDomainOverride": true}
		domains := V{"enabled": false, "requireVerification": false, "allowEmailOverride": true}
		invites := V{"enabled": false, "types": []string{"TIMED"}, "maxUses": 3, "maxDurationSeconds": 60, "requireEmailMatch": true, "requireApproval": true}
		rule := V{"method": "DOMAIN", "emailPattern": "prof.*", "priority": 2}
		domain := V{"allowSubdomains": true, "autoJoin": true, "allowedPaths": []string{"a*"}, "deniedPaths": []string{"admin"}}
		all := kithtest.With(plain, V{
			"emailList": kithtest.With(list, V{"autoRoleID": role}), "domains": domains, "invites": kithtest.With(invites, V{"allowedRoleIDs": []string{role}}),
			"defaultRoleID": role, "roleRules": []V{kithtest.With(rule, V{"roleID": role})},
		})
		steps.SetAdmission(hana, hub, all).OK().Is("it.name", "Intake")
		steps.AddDomain(hana, hub, "oak.example", domain, V{"autoRoleID": role}).OK()
		w.Advance(2 * kithtest.OneDay) // A form may send back dates that have since passed.
		before := kithtest.Head(t, w)
		steps.SetAdmission(hana, hub, all).OK()
		steps.SetAdmission(hana, hub, V{"emailList": V{}, "invites": V{}}).OK()
		if kithtest.Head(t, w) != before {
			t.Error("saving the same settings wrote an event")
		}
		const fields = `name description combineMethod customLogic cleanupEnabled priority conflictResolution defaultRole { id }
			cleanupRules { method action afterSeconds afterInactiveSeconds atDate } roleRules { method emailPattern priority role { id } }
			emailList { enabled patterns expiresAt allowDomainOverride autoRole { id } } domainSettings { enabled requireVerification allowEmailOverride }
			inviteSettings { enabled types maxUses maxDurationSeconds requireEmailMatch requireApproval allowedRoles { id } }
			domains { allowSubdomains autoJoin allowedPaths deniedPaths autoRole { id } }`
		named := V{"id": role}
		steps.Admission(hana.On(w.Replica()), hub, fields).OK().Is("community.it", kithtest.With(plain, V{
			"emailList": kithtest.With(list, V{"autoRole": named}), "domainSettings": domains, "inviteSettings": kithtest.With(invites, V{"allowedRoles": []V{named}}),
			"defaultRole": named, "roleRules": []V{kithtest.With(rule, V{"role": named})}, "domains": []V{kithtest.With(domain, V{"autoRole": named})},
		}))

		steps.DeleteRole(hana, role).Fails("BAD_USER_INPUT")
		steps.SetAdmission(hana, hub, V{
			"emailList": V{"autoRoleID": nil, "expiresAt": nil, "patterns": []string{}}, "invites": V{"maxUses": nil, "allowedRoleIDs": []string{}},
			"defaultRoleID": nil, "roleRules": []V{}, "cleanupRules": []V{},
		}).OK()
		steps.AddDomain(hana, hub, "oak.example").OK()
		steps.DeleteRole(hana, role).OK()
		steps.Admission(hana, hub, fields).OK().Is("community.it.emailList.expiresAt", nil).Is("community.it.inviteSettings.maxUses", nil).
			Is("community.it.defaultRole.id", hana.Role(hub, "Member")).Is("community.it.cleanupRules", []V{}).Is("community.it.emailList.patterns", []V{})
		hana.Do(kithtest.Mutation("deleteHub(id: %q)", hub)).OK()
	})
}

func TestMistakesInAdmissionSettings(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		hana := w.User("hana")
		hub, other := hana.Hub("harbour"), hana.Hub("other")
		before := kithtest.Head(t, w)
		for field, mistakes := range map[string][]V{
			"customLogic":  {{"combineMethod": "CUSTOM"}, {"customLogic": "NOT DOMAIN"}, {"customLogic": "INVITE OR NOT (DOMAIN AND EMAIL_LIST)"}},
			"patterns":     {{"emailList": V{"patterns": []string{"no at sign"}}}},
			"expiresAt":    {{"emailList": V{"expiresAt": w.In(-time.Second)}}},
			"types":        {{"invites": V{"types": []string{}}}},
			"maxUses":      {{"invites": V{"maxUses": 0}}},
			"atDate":       {{"cleanupRules": []V{{"method": "INVITE", "action": "REMOVE", "atDate": w.In(-time.Second)}}}},
			"cleanupRules": {{"cleanupRules": []V{{"method": "INVITE", "action": "REMOVE"}}}, {"cleanupRules": []V{{"method": "INVITE", "action": "REMOVE", "afterSeconds": 1, "atDate": w.In(kithtest.OneDay)}}}},
		} {
			for _, settings := range mistakes {
				kithtest.RefusedFor(t, steps.SetAdmission(hana, hub, kithtest.With(settings, V{"name": "Half saved"})), "BAD_USER_INPUT", field)
			}
		}
		if refused := steps.SetAdmission(hana, hub, V{"customLogic": "DOMAIN AND FRIENDS"}); kithtest.Extension(refused, "position").Int() != 12 {
			t.Errorf("the mistake is at 12: %s", refused.Body)
		}
		steps.SetAdmission(hana, hub, V{"defaultRoleID": hana.Role(hub, "Owner")}).Fails("FORBIDDEN")
		foreign := hana.Role(other, "Member")
		for field, settings := range map[string]V{
			"roleRules":      {"roleRules": []V{{"method": "DOMAIN", "priority": 1, "roleID": foreign}}},
			"allowedRoleIDs": {"invites": V{"allowedRoleIDs": []string{foreign}}},
			"autoRoleID":     {"emailList": V{"autoRoleID": foreign}},
			"defaultRoleID":  {"defaultRoleID": foreign},
		} {
			kithtest.RefusedFor(t, steps.SetAdmission(hana, hub, settings), "NOT_FOUND", field)
		}
		if kithtest.Head(t, w) != before {
			t.Error("a refused change wrote an event")
		}
	})
}

func TestHowTheMethodsCombine(t *testing.T) {
	type V = kithtest.V
	custom := func(logic string) V { return V{"combineMethod": "CUSTOM", "customLogic": logic} }
	// Each has the initials of those admitted without a link, and then with one.
	cases := []struct {
		settings     V
		bare, linked string
	}{
		{V{}, "bld", "bldn"},
		{V{"combineMethod": "ALL"}, "", "b"},
		{V{"combineMethod": "ALL", "invites": V{"enabled": false}}, "b", ""},
		{V{"combineMethod": "ALL", "invites": V{"enabled": false}, "emailList": V{"enabled": false}, "domains": V{"enabled": false}}, "", ""},
		{V{"combineMethod": "ALL", "emailList": V{"allowDomainOverride": true}}, "", "bd"},
		{V{"combineMethod": "ALL", "domains": V{"allowEmailOverride": true}}, "", "blx"},
		{V{"domains": V{"allowEmailOverride": true}}, "bldx", "bldnx"},
		{V{"invites": V{"requireEmailMatch": true}}, "bld", "bld"},
		{custom("DOMAIN or (invite AND email_list)"), "bd", "bld"},
		{custom("DOMAIN AND NOT EMAIL_LIST"), "d", "d"},
	}
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		people := []*kithtest.Actor{w.User("both"), w.User("listed@elm.example"), w.User("domain"), w.User("neither@elm.example"), w.User("xdenied")}
		for i, c := range cases {
			hub := hana.Hub(fmt.Sprint("hub-", i))
			steps.ListEmails(hana, hub, "both@oak.example, listed@elm.example, xdenied@oak.example").OK()
			steps.AttestedDomain(hana, hub, "oak.example", V{"deniedPaths": []string{"x*"}})
			code, linked := steps.NewLink(hana, hub), cmp.Or(c.linked, c.bare) // Where links are off, a test with one is a test without.
			for _, p := range people {
				without, with := tryAddress(hana, hub, p.Email, false, c.settings) != "", tryAddress(hana, hub, p.Email, true, c.settings) != ""
				if without != strings.Contains(c.bare, p.Email[:1]) || with != strings.Contains(linked, p.Email[:1]) {
					t.Errorf("%v, unsaved: %s is admitted %t, and with a link %t", c.settings, p.Email, without, with)
				}
			}
			steps.SetAdmission(hana, hub, c.settings).OK()
			for _, p := range people {
				steps.Holds(p, hub, "COMMUNITY_JOIN", strings.Contains(c.bare, p.Email[:1]))
				if result := steps.Redeem(p, code); (result.Code() == "") != strings.Contains(c.linked, p.Email[:1]) {
					t.Errorf("%v: %s with a link got %s", c.settings, p.Email, result.Body)
				}
			}
		}
	})
}

func TestWhichRoleTheAdmittedGet(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		hana := w.User("hana@harbour.example")
		hub := hana.Hub("harbour")
		role := map[string]string{}
		for i, name := range []string{"Default", "Listed", "Linked", "Staff", "Lead", "Chief"} {
			role[name] = steps.NewRole(hana, hub, name, 21+i, "Member")
		}
		steps.AttestedDomain(hana, hub, "oak.example", V{"autoRoleID": role["Staff"]})
		steps.AttestedDomain(hana, hub, "elm.example", V{"allowedPaths": []string{"staff.*"}})
		steps.SetAdmission(hana, hub, V{"defaultRoleID": role["Default"], "emailList": V{"patterns": []string{"*@oak.example"}, "autoRoleID": role["Listed"]}, "roleRules": []V{
			{"method": "DOMAIN", "emailPattern": "lead.*", "priority": 1, "roleID": role["Chief"]},
			{"method": "EMAIL_LIST", "emailPattern": "*.x@oak.example", "priority": 5, "roleID": role["Lead"]},
		}}).OK()
		for email, want := range map[string]string{"staff.a@elm.example": "Default", "a@elm.example": "", "a@oak.example": "Staff", "lead.a@oak.example": "Chief", "lead.x@oak.example": "Lead"} {
			if tried, joined := tryAddress(hana, hub, email, false, nil), w.User(email).Join(hub).Get("it.roles.0.name").String(); tried != want || joined != want {
				t.Errorf("%s is tested as %q and joins as %q, want %q", email, tried, joined, want)
			}
		}
		code := steps.NewLink(hana, hub, V{"roleID": role["Linked"]})
		for resolution, want := range map[string]string{"MOST_PERMISSIVE": "Staff", "LEAST_PERMISSIVE": "Listed", "PRIORITY_ORDER": "Linked"} {
			steps.SetAdmission(hana, hub, V{"conflictResolution": resolution, "priority": []string{"INVITE"}}).OK()
			newcomer := w.User(want)
			steps.PreviewLink(newcomer, code).Is("it.role.name", want)
			steps.Redeem(newcomer, code).Is("it.membership.roles.#.name", []string{want})
		}
	})
}

func TestTestAdmissionLooksUpNoAccount(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		steps.AddDomain(hana, hub, "elm.example").OK()
		try := func(email string) kithtest.Result {
			return hana.Do(kithtest.Query("it: testAdmission(communityID: %q, email: %q) { admitted matched reasons { effect source text } }", hub, email))
		}
		try("eve@elm.example").Is("it.admitted", false).Is("it.reasons.2.text", "The address is in elm.example, which is not proven yet.")
		steps.VerifyDomain(w.Admin(), hub, "elm.example").OK()
		unknown := try("eve@elm.example").Is("it.admitted", true).Is("it.matched", []string{"DOMAIN"}).Body
		steps.Ban(hana, hub, w.User("eve@elm.example").ID).OK()
		before := kithtest.Head(t, w)
		if known := try("eve@elm.example").Body; known != unknown {
			t.Errorf("an account changed the answer from %s to %s", unknown, known)
		}
		if tryAddress(hana, hub, "eve@elm.example", false, kithtest.V{"domains": kithtest.V{"enabled": false}}) != "" || try("eve@elm.example").Body != unknown || kithtest.Head(t, w) != before {
			t.Error("unsaved settings were ignored, or kept")
		}
		kithtest.RefusedFor(t, try("nonsense"), "BAD_USER_INPUT", "email")
	})
}

func TestAdmissionObeysTheCeiling(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		type V = kithtest.V
		hana, ada, bea := w.User("hana"), w.User("ada"), w.User("bea")
		hub := hana.Hub("harbour")
		chief := steps.NewRole(hana, hub, "Chief", 90, "Admin")
		for _, admin := range []*kithtest.Actor{ada, bea} {
			steps.Redeem(admin, steps.NewLink(hana, hub, V{"roleID": hana.Role(hub, "Admin"), "membershipSeconds": kithtest.Seconds(kithtest.OneDay)})).OK()
		}
		steps.SetAdmission(ada, hub, V{"defaultRoleID": chief}).Fails("FORBIDDEN")
		steps.AddDomain(ada, hub, "elm.example", V{"autoRoleID": chief}).Fails("FORBIDDEN")
		steps.SetAdmission(ada, hub, V{"cleanupRules": []V{{"method": "INVITE", "action": "REMOVE", "afterSeconds": 60}}}).Fails("FORBIDDEN")
		steps.ExtendMembership(ada, hub, ada.ID, nil).Fails("FORBIDDEN")
		steps.ExtendMembership(ada, hub, bea.ID, nil).Fails("FORBIDDEN")
		steps.ListEmails(ada, hub, ada.Email).Fails("FORBIDDEN") // It would outlast her own day.
		steps.ListEmails(ada, hub, "cy@oak.example").OK()
		steps.SetAdmission(hana, hub, V{"emailList": V{"autoRoleID": chief}}).OK()
		steps.ListEmails(ada, hub, "dee@oak.example").Fails("FORBIDDEN")
		steps.Admission(hana, hub, "emails { nodes }").Is("community.it.emails.nodes", []string{"cy@oak.example"})
	})
}

func TestAdmissionFeedsEveryQuestionAboutAccess(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, bo, cy := w.User("hana"), w.User("ana"), w.User("bo"), w.User("cy")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "steering", true)
		hana.Bring(hub, ana, "Member")
		hana.Bring(hub, bo, "Member")
		audience := func() kithtest.Result {
			return hana.Do(kithtest.Query(`it: audience(communityID: %q, action: "COMMUNITY_JOIN")`, challenge)).OK()
		}
		steps.SetAdmission(hana, challenge, kithtest.V{"name": "Nobody yet"}).OK()
		steps.AddDomain(hana, challenge, "oak.example").OK()
		audience().Is("it", nil)
		steps.ListEmails(hana, challenge, "ana@oak.example, cy@oak.example").OK()

		steps.Explain(ana, challenge, "COMMUNITY_JOIN").Is("it.allowed", true).Is("it.reasons.0.source", "admission").
			Is("it.reasons.0.text", "You may join because your address is on the list of this challenge.")
		kithtest.Same(t, steps.WhereCan(ana, "", "COMMUNITY_JOIN"), challenge)
		kithtest.Same(t, steps.WhereCan(hana, ana.ID, "COMMUNITY_JOIN"), challenge)
		kithtest.Same(t, steps.WhoCan(hana, challenge, "COMMUNITY_JOIN"), hana.ID, ana.ID)
		audience().Is("it", "those whom its admission settings let in")
		ana.Community(hub, "children { nodes { id } }").Is("community.children.nodes.#.id", []string{challenge})
		bo.Community(hub, "children { nodes { id } }").Is("community.children.nodes.#.id", []string{})
		// An outsider is admitted too, but an admin cannot learn their address by asking.
		kithtest.Same(t, steps.WhereCan(cy, "", "COMMUNITY_JOIN"), challenge)
		cy.Community(hub, "children { nodes { id } }").Is("community.children.nodes.#.id", []string{challenge})
		steps.Check(hana, challenge, "COMMUNITY_JOIN", kithtest.V{"user": cy.ID}).Is("it", false)

		// Ana may join the open challenge already, so only Bo would gain that.
		open := hana.Challenge(hub, "power", false)
		steps.ListEmails(hana, open, ana.Email).OK()
		hana.Do(kithtest.Query(`it: previewHubPreference(input: {hubID: %q, type: MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES, value: true}) {
			community { id } contributors { nodes { id } } }`, hub)).OK().
			Is(fmt.Sprintf("it.#(community.id==%q).contributors.nodes.#.id", open), []string{bo.ID})

		steps.AttestedDomain(hana, challenge, "oak.example")
		steps.Explain(bo, challenge, "COMMUNITY_JOIN").
			Is("it.reasons.0.text", "You may join because your address is in oak.example, a domain that this challenge admits.")
	})
}

package admission

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// newestLink is at "community.it.inviteLinks.nodes.0".
const newestLink = "community.it.inviteLinks.nodes.0."

func linksOf(by *kithtest.Actor, community string) kithtest.Result {
	by.World.T.Helper()
	return steps.Admission(by, community, "inviteLinks { totalCount nodes { status useCount role { name } createdBy { id } uses { nodes { user { id } usedAt } } } }").OK()
}

func TestALinksUsesHoldUnderARace(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, replica := w.User("hana"), w.Replica()
		crowd := make([]*kithtest.Actor, 20)
		for i := range crowd {
			crowd[i] = w.User(fmt.Sprint("guest", i)).On([]*kithtest.World{w, replica}[i%2])
		}
		for _, uses := range []int{1, 7} {
			hub := hana.Hub(fmt.Sprint("hub-", uses))
			code := steps.NewLink(hana, hub, kithtest.V{"maxUses": uses})
			var codes []string
			for _, result := range kithtest.AtOnce(len(crowd), func(i int) kithtest.Result { return steps.Redeem(crowd[i], code) }) {
				codes = append(codes, result.Code())
			}
			if kithtest.Occurrences(codes, "") != uses || kithtest.Occurrences(codes, "LINK_UNUSABLE") != len(crowd)-uses || len(steps.Members(hana, hub)) != 1+uses {
				t.Errorf("a link with %d uses gave %q and %d members", uses, codes, len(steps.Members(hana, hub)))
			}
			linksOf(hana, hub).Is(newestLink+"useCount", uses).Is(newestLink+"status", "USED_UP")
		}
	})
}

func TestOnePersonSpendsOneUse(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		code := steps.NewLink(hana, hub, kithtest.V{"maxUses": 5})
		results := kithtest.AtOnce(5, func(int) kithtest.Result { return steps.Redeem(mo, code) })
		for _, result := range append(results, steps.Redeem(mo, " "+strings.ToLower(code)+"\n")) {
			result.OK().Is("it.membership.id", results[0].Str("it.membership.id")).Is("it.membership.route", "INVITE")
		}
		steps.Redeem(hana, code).OK().Is("it.membership.route", "CREATED")
		mo.Leave(hub).OK()
		steps.PreviewLink(mo, code).Is("it.usable", false)
		steps.Redeem(mo, code).Fails("LINK_UNUSABLE")
		linksOf(hana, hub).Is(newestLink+"useCount", 1).Is(newestLink+"uses.nodes.#.user.id", []string{mo.ID})

		mo.Do(kithtest.Mutation("deleteUser(id: %q)", mo.ID)).OK()
		linksOf(hana, hub).Is(newestLink+"useCount", 1).Is(newestLink+"uses.nodes.0.user", nil)
	})
}

func TestLookingAtALinkChangesNothing(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "steering", true)
		rules := []string{steps.PublishRules(hana, hub, "Be kind."), steps.PublishRules(hana, challenge, "Tell nobody.")}
		link := steps.CreateLink(hana, challenge, kithtest.V{"maxUses": 1, "note": "For Mo", "roleID": hana.Role(hub, "Guest"), "membershipSeconds": 60})
		code, before := link.Str("it.code"), kithtest.Head(t, w)
		for _, scanner := range []*kithtest.Actor{w.Anonymous(), w.Anonymous(), mo} {
			if page := scanner.Send(http.MethodGet, strings.TrimPrefix(link.Str("it.url"), w.URL), nil, nil); page.Status != http.StatusOK {
				t.Errorf("the link's page is %d", page.Status)
			}
			steps.PreviewLink(scanner, code).OK().Is("it.usable", true).Is("it.note", "For Mo").Is("it.role.name", "Guest").Is("it.membershipSeconds", 60).
				Is("it.community.displayName", "steering").Is("it.community.rulesToAccept.#.id", rules)
		}
		mo.Do(kithtest.Query("inviteLink(code: %q) { community { members { totalCount } } }", code)).Fails("FORBIDDEN")
		steps.Redeem(w.Anonymous(), code, rules...).Fails("UNAUTHENTICATED")
		steps.Redeem(mo, code, rules[0]).Fails("RULES_NOT_ACCEPTED")
		if after := kithtest.Head(t, w); after != before {
			t.Errorf("looking and being refused wrote %d events", after.Seq-before.Seq)
		}
		steps.Redeem(mo, code, rules...).OK().Is("it.membership.roles.#.name", []string{"Guest"}).Is("it.membership.expiresAt", w.In(time.Minute))
		steps.Holds(mo, hub, "READ", false)
		steps.PreviewLink(w.Anonymous(), code).OK().Is("it", nil)
		if strings.Contains(w.Log(), code) || strings.Contains(hana.Community(hub, "auditLog { nodes { data } }").OK().Body, code) {
			t.Error("the code is in a log")
		}
	})
}

func TestWhyALinkStopsWorking(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, jo, mo := w.User("hana"), w.User("jo"), w.User("mo")
		hub := hana.Hub("harbour")
		stopped := func(code, status string) {
			w.T.Helper()
			steps.PreviewLink(mo, code).Is("it.status", status).Is("it.usable", false).Is("it.note", nil)
			linksOf(hana, hub).Is(newestLink+"status", status).Is(newestLink+"useCount", 0)
			steps.Redeem(mo, code).Fails("LINK_UNUSABLE")
		}
		hana.Bring(hub, jo, "Moderator")
		code := steps.NewLink(jo, hub, kithtest.V{"note": "Hello"})
		steps.RemoveMember(hana, hub, jo.ID).OK()
		steps.Redeem(jo, code).Fails("LINK_UNUSABLE")
		stopped(code, "ORPHANED")
		jo.Do(kithtest.Mutation("deleteUser(id: %q)", jo.ID)).OK()
		stopped(code, "ORPHANED")

		role := steps.NewRole(hana, hub, "Visitor", 15, "Guest")
		code = steps.NewLink(hana, hub, kithtest.V{"roleID": role})
		steps.DeleteRole(hana, role).OK()
		stopped(code, "ORPHANED")

		code = steps.NewLink(hana, hub, kithtest.V{"expiresAt": w.In(time.Hour)})
		w.Advance(time.Hour - time.Microsecond)
		steps.PreviewLink(mo, code).Is("it.status", "ACTIVE")
		w.Advance(time.Microsecond)
		stopped(code, "EXPIRED")

		link := steps.CreateLink(hana, hub)
		steps.SetAdmission(hana, hub, kithtest.V{"invites": kithtest.V{"enabled": false}}).OK()
		stopped(link.Str("it.code"), "PAUSED")
		steps.SetAdmission(hana, hub, kithtest.V{"invites": kithtest.V{"enabled": true}}).OK()
		steps.PreviewLink(mo, link.Str("it.code")).Is("it.status", "ACTIVE")
		for range 2 {
			steps.RevokeLink(hana, link.Str("it.link.id")).OK().Is("it.isRevoked", true)
		}
		stopped(link.Str("it.code"), "REVOKED")
		steps.Redeem(mo, "no-such-code").Fails("LINK_UNUSABLE")
	})
}

func TestABanOrADenyClosesEveryMethod(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, eve, fay := w.User("hana@harbour.example"), w.User("eve"), w.User("fay")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		hana.Bring(hub, eve, "Member")
		steps.Ban(hana, hub, eve.ID).OK()
		steps.CreatePolicy(hana, hub, kithtest.V{"userIDs": []string{fay.ID}}, kithtest.Deny("COMMUNITY_JOIN")).OK()
		steps.ListEmails(hana, hub, "eve@oak.example, fay@oak.example").OK()
		steps.AttestedDomain(hana, hub, "oak.example", kithtest.V{"autoJoin": true})
		w.RunChores()
		for _, place := range []string{hub, challenge} {
			code := steps.NewLink(hana, place, kithtest.V{"maxUses": 1})
			for _, refused := range []*kithtest.Actor{eve, fay} {
				steps.Redeem(refused, code).Fails("FORBIDDEN")
				refused.Join(hub).Fails("FORBIDDEN")
			}
			linksOf(hana, place).Is(newestLink+"useCount", 0)
		}
		steps.SetAdmission(hana, hub, kithtest.V{"invites": kithtest.V{"requireApproval": true}}).OK()
		steps.Redeem(eve, steps.NewLink(hana, hub)).Fails("FORBIDDEN")
		kithtest.Same(t, steps.Members(hana, hub), hana.ID)
	})
}

func TestLimitsOnLinks(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, jo := w.User("hana"), w.User("jo")
		hub := hana.Hub("harbour")
		hana.Bring(hub, jo, "Moderator")
		for sort, terms := range map[string]kithtest.V{"ONE_TIME": {"maxUses": 1}, "LIMITED": {"maxUses": 2}, "TIMED": {"expiresAt": w.In(kithtest.OneDay)}, "PERMANENT": {}} {
			steps.CreateLink(jo, hub, terms).OK().Is("it.link.type", sort)
		}
		steps.CreateLink(jo, hub, kithtest.V{"roleID": hana.Role(hub, "Admin")}).Fails("FORBIDDEN")
		steps.CreateLink(hana, hub, kithtest.V{"roleID": hana.Role(hub, "Owner")}).Fails("FORBIDDEN")
		kithtest.RefusedFor(t, steps.CreateLink(jo, hub, kithtest.V{"roleID": hana.Role(hana.Hub("other"), "Guest")}), "NOT_FOUND", "roleID")

		guest := hana.Role(hub, "Guest")
		steps.SetAdmission(hana, hub, kithtest.V{"invites": kithtest.V{"maxUses": 10, "maxDurationSeconds": kithtest.Seconds(kithtest.OneDay), "allowedRoleIDs": []string{guest}, "types": []string{"LIMITED"}}}).OK()
		most := kithtest.V{"maxUses": 10, "expiresAt": w.In(kithtest.OneDay), "roleID": guest}
		steps.CreateLink(jo, hub, most).OK()
		for field, values := range map[string][]any{
			"maxUses": {11, nil, 1, 0, -1}, "expiresAt": {w.In(kithtest.OneDay + time.Second), nil, w.In(-time.Second)}, "roleID": {nil}, "membershipSeconds": {0},
		} {
			for _, value := range values {
				kithtest.RefusedFor(t, steps.CreateLink(jo, hub, most, kithtest.V{field: value}), "BAD_USER_INPUT", field)
			}
		}
		linksOf(jo, hub).Is("community.it.inviteLinks.totalCount", 5)
	})
}

func TestTemplatesAndBatchesOfLinks(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		role := steps.NewRole(hana, hub, "Speaker", 15, "Guest")
		template := steps.SaveTemplate(hana, hub, kithtest.V{"name": "Talks", "maxUses": 9}).Str("it.id")
		steps.SaveTemplate(hana, hub, kithtest.V{"name": "Talks", "roleID": role, "maxUses": 1, "validSeconds": 3600, "membershipSeconds": 60, "note": "Welcome"}).Is("it.id", template)
		steps.Admission(hana, hub, "t: inviteLinkTemplates { name role { name } maxUses validSeconds membershipSeconds note }").Is("community.it.t", []kithtest.V{
			{"name": "Talks", "role": kithtest.V{"name": "Speaker"}, "maxUses": 1, "validSeconds": 3600, "membershipSeconds": 60, "note": "Welcome"},
		})
		steps.DeleteRole(hana, role).Fails("BAD_USER_INPUT")
		w.Advance(kithtest.OneDay)
		steps.CreateLink(hana, hub, kithtest.V{"templateID": template, "note": "For Mo"}).OK().Is("it.link.note", "For Mo").Is("it.link.maxUses", 1).
			Is("it.link.expiresAt", w.In(time.Hour)).Is("it.link.membershipSeconds", 60).Is("it.link.role.name", "Speaker")
		kithtest.RefusedFor(t, steps.CreateLink(hana, hana.Hub("other"), kithtest.V{"templateID": template}), "NOT_FOUND", "templateID")

		batch := func(count int) kithtest.Result {
			return hana.Do(kithtest.Mutation("it: createInviteLinks(input: {communityID: %q, templateID: %q}, count: %d) { code link { status role { name } } }", hub, template, count))
		}
		kithtest.RefusedFor(t, batch(0), "BAD_USER_INPUT", "count")
		kithtest.RefusedFor(t, batch(1001), "LIMIT_EXCEEDED", "count")
		codes := batch(1000).Strs("it.#.code")
		slices.Sort(codes)
		if len(slices.Compact(codes)) != 1000 {
			t.Error("the batch lacks 1,000 distinct codes")
		}
		hana.Do(kithtest.Mutation("deleteInviteLinkTemplate(id: %q)", template)).OK()
		steps.CreateLink(hana, hub, kithtest.V{"templateID": template}).Fails("NOT_FOUND")
		steps.Redeem(w.User("mo"), codes[0]).OK()
		steps.Redeem(w.User("nia"), codes[999]).OK().Is("it.membership.roles.#.name", []string{"Speaker"})
	})
}

func TestUsesOfLinksOverTime(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		older, newer := steps.NewLink(hana, hub), steps.NewLink(hana, hub)
		steps.Redeem(w.User("ana"), older).OK()
		steps.Redeem(w.User("ben"), newer).OK()
		w.Advance(2 * kithtest.OneDay)
		cy := w.User("cy")
		steps.Redeem(cy, newer).OK()
		linksOf(hana, hub).Is(newestLink+"uses.nodes.0", kithtest.V{"user": kithtest.V{"id": cy.ID}, "usedAt": w.In(0)}).Is(newestLink+"createdBy.id", hana.ID)
		steps.Admission(hana, hub, "usesByDay { day count } recent: usesByDay(days: 2) { count } inviteLinks { nodes { usesByDay { count } } }").OK().
			Is("community.it.usesByDay", []kithtest.V{{"day": "2030-01-07T00:00:00Z", "count": 2}, {"day": "2030-01-09T00:00:00Z", "count": 1}}).
			Is("community.it.recent.#.count", []int{1}).Is(newestLink+"usesByDay.#.count", []int{1, 1})
		kithtest.RefusedFor(t, steps.Admission(hana, hub, "usesByDay(days: 367) { count }"), "BAD_USER_INPUT", "days")
	})
}

func TestLinksThatNeedAnAddressOrApproval(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana, mo := w.User("hana"), w.User("ana"), w.User("mo")
		hub := hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_APPLICATIONS_ALLOWED", false).OK()
		steps.ListEmails(hana, hub, "ana@oak.example\neve@oak.example").OK()
		steps.SetAdmission(hana, hub, kithtest.V{"invites": kithtest.V{"requireEmailMatch": true}}).OK()
		code := steps.NewLink(hana, hub, kithtest.V{"roleID": hana.Role(hub, "Guest"), "membershipSeconds": kithtest.Seconds(30 * kithtest.OneDay)})
		steps.Redeem(mo, code).Fails("FORBIDDEN")
		steps.Redeem(w.Unverified("eve@oak.example"), code).Fails("FORBIDDEN")
		steps.Redeem(ana, code).OK().Is("it.application", nil)

		steps.SetAdmission(hana, hub, kithtest.V{"invites": kithtest.V{"requireEmailMatch": false, "requireApproval": true}}).OK()
		application := steps.Redeem(mo, code).Is("it.membership", nil).Str("it.application.id")
		steps.Redeem(mo, code).OK().Is("it.application.id", application)
		steps.Holds(mo, hub, "READ", false)
		mo.Accept(application).Fails("FORBIDDEN")
		w.Advance(40 * kithtest.OneDay) // The wait takes nothing from the thirty days.
		hana.Accept(application).OK()
		steps.SeatOf(mo, hub).Is("community.it.route", "INVITE").Is("community.it.roles.#.name", []string{"Guest"}).Is("community.it.expiresAt", w.In(30*kithtest.OneDay))

		nia := w.User("nia")
		steps.DenyRequest(hana, steps.Redeem(nia, code).Str("it.application.id"), "Full").OK()
		steps.Redeem(nia, code).Fails("LINK_UNUSABLE")
		linksOf(hana, hub).Is(newestLink+"useCount", 3)
	})
}

func TestAssigningAnApplicantGivesTheTermsOfTheirLink(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		type V = kithtest.V
		hana, ana := g.Hana, g.Ana
		steps.AssignRole(hana, g.Hub, ana.ID, "Moderator").OK()
		steps.SetAdmission(hana, g.Hub, V{"invites": V{"requireApproval": true}}).OK()
		applicant := func(name, role string) V {
			who := g.User(name)
			steps.Redeem(who, steps.NewLink(hana, g.Hub, V{"roleID": hana.Role(g.Hub, role), "membershipSeconds": kithtest.Seconds(30 * kithtest.OneDay)})).OK()
			return V{"communityID": g.Hub, "contributorID": who.ID}
		}
		gives := func(input V, role string, length time.Duration) {
			t.Helper()
			steps.AssignMember(ana, input).OK().Is("it.membership", V{"route": "INVITE", "expiresAt": g.In(length), "roles": []V{{"name": role}}})
		}
		visitor := steps.NewRole(hana, g.Hub, "Visitor", 15, "Guest")
		mo, nia, oli, pat := applicant("mo", "Guest"), applicant("nia", "Admin"), applicant("oli", "Guest"), applicant("pat", "Visitor")
		steps.DeleteRole(hana, visitor).OK()
		g.Advance(5 * kithtest.OneDay)

		gives(mo, "Guest", 30*kithtest.OneDay)
		kithtest.FailsSaying(t, steps.AssignMember(ana, nia), "FORBIDDEN", "above your own")
		gives(kithtest.With(nia, V{"roleID": hana.Role(g.Hub, "Member")}), "Member", 30*kithtest.OneDay)
		gives(kithtest.With(oli, V{"expiresAt": g.In(kithtest.OneDay)}), "Guest", kithtest.OneDay)
		gives(pat, "Guest", 30*kithtest.OneDay)
	})
}

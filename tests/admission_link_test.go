package tests

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func previewLink(by *kithtest.Actor, code string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(query(`it: inviteLink(code: %q) { usable status note role { name } requiresApproval membershipSeconds
		community { displayName rulesToAccept { id } applicationForm { id } myMembershipStatus } }`, code))
}

// newestLink is at "community.it.inviteLinks.nodes.0".
const newestLink = "community.it.inviteLinks.nodes.0."

func linksOf(by *kithtest.Actor, community string) kithtest.Result {
	by.World.T.Helper()
	return by.Admission(community, "inviteLinks { totalCount nodes { status useCount role { name } createdBy { id } uses { nodes { user { id } usedAt } } } }").OK()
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
			code := hana.Link(hub, kithtest.V{"maxUses": uses})
			var codes []string
			for _, result := range atOnce(len(crowd), func(i int) kithtest.Result { return crowd[i].Redeem(code) }) {
				codes = append(codes, result.Code())
			}
			if occurrences(codes, "") != uses || occurrences(codes, "LINK_UNUSABLE") != len(crowd)-uses || len(hana.Members(hub)) != 1+uses {
				t.Errorf("a link with %d uses gave %q and %d members", uses, codes, len(hana.Members(hub)))
			}
			linksOf(hana, hub).Is(newestLink+"useCount", uses).Is(newestLink+"status", "USED_UP")
		}
	})
}

func TestOnePersonSpendsOneUse(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		code := hana.Link(hub, kithtest.V{"maxUses": 5})
		results := atOnce(5, func(int) kithtest.Result { return mo.Redeem(code) })
		for _, result := range append(results, mo.Redeem(" "+strings.ToLower(code)+"\n")) {
			result.OK().Is("it.membership.id", results[0].Str("it.membership.id")).Is("it.membership.route", "INVITE")
		}
		hana.Redeem(code).OK().Is("it.membership.route", "CREATED")
		mo.Leave(hub).OK()
		previewLink(mo, code).Is("it.usable", false)
		mo.Redeem(code).Fails("LINK_UNUSABLE")
		linksOf(hana, hub).Is(newestLink+"useCount", 1).Is(newestLink+"uses.nodes.#.user.id", []string{mo.ID})

		mo.Do(mutation("deleteUser(id: %q)", mo.ID)).OK()
		linksOf(hana, hub).Is(newestLink+"useCount", 1).Is(newestLink+"uses.nodes.0.user", nil)
	})
}

func TestLookingAtALinkChangesNothing(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo := w.User("hana"), w.User("mo")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "steering", true)
		rules := []string{hana.PublishRules(hub, "Be kind."), hana.PublishRules(challenge, "Tell nobody.")}
		link := hana.CreateLink(challenge, kithtest.V{"maxUses": 1, "note": "For Mo", "roleID": hana.Role(hub, "Guest"), "membershipSeconds": 60})
		code, before := link.Str("it.code"), head(t, w)
		for _, scanner := range []*kithtest.Actor{w.Anonymous(), w.Anonymous(), mo} {
			if page := scanner.Send(http.MethodGet, strings.TrimPrefix(link.Str("it.url"), w.URL), nil, nil); page.Status != http.StatusOK {
				t.Errorf("the link's page is %d", page.Status)
			}
			previewLink(scanner, code).OK().Is("it.usable", true).Is("it.note", "For Mo").Is("it.role.name", "Guest").Is("it.membershipSeconds", 60).
				Is("it.community.displayName", "steering").Is("it.community.rulesToAccept.#.id", rules)
		}
		mo.Do(query("inviteLink(code: %q) { community { members { totalCount } } }", code)).Fails("FORBIDDEN")
		w.Anonymous().Redeem(code, rules...).Fails("UNAUTHENTICATED")
		mo.Redeem(code, rules[0]).Fails("RULES_NOT_ACCEPTED")
		if after := head(t, w); after != before {
			t.Errorf("looking and being refused wrote %d events", after.Seq-before.Seq)
		}
		mo.Redeem(code, rules...).OK().Is("it.membership.roles.#.name", []string{"Guest"}).Is("it.membership.expiresAt", w.In(time.Minute))
		holds(mo, hub, "READ", false)
		previewLink(w.Anonymous(), code).OK().Is("it", nil)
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
			previewLink(mo, code).Is("it.status", status).Is("it.usable", false).Is("it.note", nil)
			linksOf(hana, hub).Is(newestLink+"status", status).Is(newestLink+"useCount", 0)
			mo.Redeem(code).Fails("LINK_UNUSABLE")
		}
		hana.Bring(hub, jo, "Moderator")
		code := jo.Link(hub, kithtest.V{"note": "Hello"})
		hana.Remove(hub, jo.ID).OK()
		jo.Redeem(code).Fails("LINK_UNUSABLE")
		stopped(code, "ORPHANED")
		jo.Do(mutation("deleteUser(id: %q)", jo.ID)).OK()
		stopped(code, "ORPHANED")

		role := newRole(hana, hub, "Visitor", 15, "Guest")
		code = hana.Link(hub, kithtest.V{"roleID": role})
		hana.DeleteRole(role).OK()
		stopped(code, "ORPHANED")

		code = hana.Link(hub, kithtest.V{"expiresAt": w.In(time.Hour)})
		w.Advance(time.Hour - time.Microsecond)
		previewLink(mo, code).Is("it.status", "ACTIVE")
		w.Advance(time.Microsecond)
		stopped(code, "EXPIRED")

		link := hana.CreateLink(hub)
		hana.SetAdmission(hub, kithtest.V{"invites": kithtest.V{"enabled": false}}).OK()
		stopped(link.Str("it.code"), "PAUSED")
		hana.SetAdmission(hub, kithtest.V{"invites": kithtest.V{"enabled": true}}).OK()
		previewLink(mo, link.Str("it.code")).Is("it.status", "ACTIVE")
		for range 2 {
			revokeLink(hana, link.Str("it.link.id")).OK().Is("it.isRevoked", true)
		}
		stopped(link.Str("it.code"), "REVOKED")
		mo.Redeem("no-such-code").Fails("LINK_UNUSABLE")
	})
}

func TestABanOrADenyClosesEveryMethod(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, eve, fay := w.User("hana@harbour.example"), w.User("eve"), w.User("fay")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		hana.Bring(hub, eve, "Member")
		hana.Ban(hub, eve.ID).OK()
		hana.CreatePolicy(hub, kithtest.V{"userIDs": []string{fay.ID}}, kithtest.Deny("COMMUNITY_JOIN")).OK()
		hana.ListEmails(hub, "eve@oak.example, fay@oak.example").OK()
		hana.AttestedDomain(hub, "oak.example", kithtest.V{"autoJoin": true})
		w.RunChores()
		for _, place := range []string{hub, challenge} {
			code := hana.Link(place, kithtest.V{"maxUses": 1})
			for _, refused := range []*kithtest.Actor{eve, fay} {
				refused.Redeem(code).Fails("FORBIDDEN")
				refused.Join(hub).Fails("FORBIDDEN")
			}
			linksOf(hana, place).Is(newestLink+"useCount", 0)
		}
		hana.SetAdmission(hub, kithtest.V{"invites": kithtest.V{"requireApproval": true}}).OK()
		eve.Redeem(hana.Link(hub)).Fails("FORBIDDEN")
		kithtest.Same(t, hana.Members(hub), hana.ID)
	})
}

func TestLimitsOnLinks(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, jo := w.User("hana"), w.User("jo")
		hub := hana.Hub("harbour")
		hana.Bring(hub, jo, "Moderator")
		for sort, terms := range map[string]kithtest.V{"ONE_TIME": {"maxUses": 1}, "LIMITED": {"maxUses": 2}, "TIMED": {"expiresAt": w.In(oneDay)}, "PERMANENT": {}} {
			jo.CreateLink(hub, terms).OK().Is("it.link.type", sort)
		}
		jo.CreateLink(hub, kithtest.V{"roleID": hana.Role(hub, "Admin")}).Fails("FORBIDDEN")
		hana.CreateLink(hub, kithtest.V{"roleID": hana.Role(hub, "Owner")}).Fails("FORBIDDEN")
		refusedFor(t, jo.CreateLink(hub, kithtest.V{"roleID": hana.Role(hana.Hub("other"), "Guest")}), "NOT_FOUND", "roleID")

		guest := hana.Role(hub, "Guest")
		hana.SetAdmission(hub, kithtest.V{"invites": kithtest.V{"maxUses": 10, "maxDurationSeconds": seconds(oneDay), "allowedRoleIDs": []string{guest}, "types": []string{"LIMITED"}}}).OK()
		most := kithtest.V{"maxUses": 10, "expiresAt": w.In(oneDay), "roleID": guest}
		jo.CreateLink(hub, most).OK()
		for field, values := range map[string][]any{
			"maxUses": {11, nil, 1, 0, -1}, "expiresAt": {w.In(oneDay + time.Second), nil, w.In(-time.Second)}, "roleID": {nil}, "membershipSeconds": {0},
		} {
			for _, value := range values {
				refusedFor(t, jo.CreateLink(hub, most, kithtest.V{field: value}), "BAD_USER_INPUT", field)
			}
		}
		linksOf(jo, hub).Is("community.it.inviteLinks.totalCount", 5)
	})
}

func TestTemplatesAndBatchesOfLinks(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		role := newRole(hana, hub, "Speaker", 15, "Guest")
		template := saveTemplate(hana, hub, kithtest.V{"name": "Talks", "maxUses": 9}).Str("it.id")
		saveTemplate(hana, hub, kithtest.V{"name": "Talks", "roleID": role, "maxUses": 1, "validSeconds": 3600, "membershipSeconds": 60, "note": "Welcome"}).Is("it.id", template)
		hana.Admission(hub, "t: inviteLinkTemplates { name role { name } maxUses validSeconds membershipSeconds note }").Is("community.it.t", []kithtest.V{
			{"name": "Talks", "role": kithtest.V{"name": "Speaker"}, "maxUses": 1, "validSeconds": 3600, "membershipSeconds": 60, "note": "Welcome"},
		})
		hana.DeleteRole(role).Fails("BAD_USER_INPUT")
		w.Advance(oneDay)
		hana.CreateLink(hub, kithtest.V{"templateID": template, "note": "For Mo"}).OK().Is("it.link.note", "For Mo").Is("it.link.maxUses", 1).
			Is("it.link.expiresAt", w.In(time.Hour)).Is("it.link.membershipSeconds", 60).Is("it.link.role.name", "Speaker")
		refusedFor(t, hana.CreateLink(hana.Hub("other"), kithtest.V{"templateID": template}), "NOT_FOUND", "templateID")

		batch := func(count int) kithtest.Result {
			return hana.Do(mutation("it: createInviteLinks(input: {communityID: %q, templateID: %q}, count: %d) { code link { status role { name } } }", hub, template, count))
		}
		refusedFor(t, batch(0), "BAD_USER_INPUT", "count")
		refusedFor(t, batch(1001), "LIMIT_EXCEEDED", "count")
		codes := batch(1000).Strs("it.#.code")
		if slices.Sort(codes); len(slices.Compact(codes)) != 1000 {
			t.Error("the batch lacks 1,000 distinct codes")
		}
		hana.Do(mutation("deleteInviteLinkTemplate(id: %q)", template)).OK()
		hana.CreateLink(hub, kithtest.V{"templateID": template}).Fails("NOT_FOUND")
		w.User("mo").Redeem(codes[0]).OK()
		w.User("nia").Redeem(codes[999]).OK().Is("it.membership.roles.#.name", []string{"Speaker"})
	})
}

func TestUsesOfLinksOverTime(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		older, newer := hana.Link(hub), hana.Link(hub)
		w.User("ana").Redeem(older).OK()
		w.User("ben").Redeem(newer).OK()
		w.Advance(2 * oneDay)
		cy := w.User("cy")
		cy.Redeem(newer).OK()
		linksOf(hana, hub).Is(newestLink+"uses.nodes.0", kithtest.V{"user": kithtest.V{"id": cy.ID}, "usedAt": w.In(0)}).Is(newestLink+"createdBy.id", hana.ID)
		hana.Admission(hub, "usesByDay { day count } recent: usesByDay(days: 2) { count } inviteLinks { nodes { usesByDay { count } } }").OK().
			Is("community.it.usesByDay", []kithtest.V{{"day": "2030-01-07T00:00:00Z", "count": 2}, {"day": "2030-01-09T00:00:00Z", "count": 1}}).
			Is("community.it.recent.#.count", []int{1}).Is(newestLink+"usesByDay.#.count", []int{1, 1})
		refusedFor(t, hana.Admission(hub, "usesByDay(days: 367) { count }"), "BAD_USER_INPUT", "days")
	})
}

func TestLinksThatNeedAnAddressOrApproval(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana, mo := w.User("hana"), w.User("ana"), w.User("mo")
		hub := hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_APPLICATIONS_ALLOWED", false).OK()
		hana.ListEmails(hub, "ana@oak.example\neve@oak.example").OK()
		hana.SetAdmission(hub, kithtest.V{"invites": kithtest.V{"requireEmailMatch": true}}).OK()
		code := hana.Link(hub, kithtest.V{"roleID": hana.Role(hub, "Guest"), "membershipSeconds": seconds(30 * oneDay)})
		mo.Redeem(code).Fails("FORBIDDEN")
		w.Unverified("eve@oak.example").Redeem(code).Fails("FORBIDDEN")
		ana.Redeem(code).OK().Is("it.application", nil)

		hana.SetAdmission(hub, kithtest.V{"invites": kithtest.V{"requireEmailMatch": false, "requireApproval": true}}).OK()
		application := mo.Redeem(code).Is("it.membership", nil).Str("it.application.id")
		mo.Redeem(code).OK().Is("it.application.id", application)
		holds(mo, hub, "READ", false)
		mo.Accept(application).Fails("FORBIDDEN")
		w.Advance(40 * oneDay) // The wait takes nothing from the thirty days.
		hana.Accept(application).OK()
		seatOf(mo, hub).Is("community.it.route", "INVITE").Is("community.it.roles.#.name", []string{"Guest"}).Is("community.it.expiresAt", w.In(30*oneDay))

		nia := w.User("nia")
		hana.Deny(nia.Redeem(code).Str("it.application.id"), "Full").OK()
		nia.Redeem(code).Fails("LINK_UNUSABLE")
		linksOf(hana, hub).Is(newestLink+"useCount", 3)
	})
}

func TestAssigningAnApplicantGivesTheTermsOfTheirLink(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		type V = kithtest.V
		hana, ana := g.hana, g.ana
		hana.AssignRole(g.hub, ana.ID, "Moderator").OK()
		hana.SetAdmission(g.hub, V{"invites": V{"requireApproval": true}}).OK()
		applicant := func(name, role string) V {
			who := g.User(name)
			who.Redeem(hana.Link(g.hub, V{"roleID": hana.Role(g.hub, role), "membershipSeconds": seconds(30 * oneDay)})).OK()
			return V{"communityID": g.hub, "contributorID": who.ID}
		}
		gives := func(input V, role string, length time.Duration) {
			t.Helper()
			assignMember(ana, input).OK().Is("it.membership", V{"route": "INVITE", "expiresAt": g.In(length), "roles": []V{{"name": role}}})
		}
		visitor := newRole(hana, g.hub, "Visitor", 15, "Guest")
		mo, nia, oli, pat := applicant("mo", "Guest"), applicant("nia", "Admin"), applicant("oli", "Guest"), applicant("pat", "Visitor")
		hana.DeleteRole(visitor).OK()
		g.Advance(5 * oneDay)

		gives(mo, "Guest", 30*oneDay)
		failsSaying(t, assignMember(ana, nia), "FORBIDDEN", "above your own")
		gives(kithtest.With(nia, V{"roleID": hana.Role(g.hub, "Member")}), "Member", 30*oneDay)
		gives(kithtest.With(oli, V{"expiresAt": g.In(oneDay)}), "Guest", oneDay)
		gives(pat, "Guest", 30*oneDay)
	})
}

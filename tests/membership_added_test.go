package tests

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
)

// A wing is a hub with a challenge whose Admin, mo, holds nothing in the rest of it.
type wing struct {
	hana, mo       *kithtest.Actor
	hub, challenge string
}

func newWing(w *kithtest.World) wing {
	c := wing{hana: w.User("hana"), mo: w.User("mo")}
	c.hub = c.hana.Hub("harbour")
	c.challenge = c.hana.Challenge(c.hub, "power", false)
	c.hana.Bring(c.hub, c.mo, "Member")
	c.hana.Bring(c.challenge, c.mo, "Admin")
	return c
}

func (c wing) add(by *kithtest.Actor, contributor string) kithtest.Result {
	return by.Mutate("assignMemberToCommunity", "AssignMemberInput", kithtest.V{"communityID": c.challenge, "contributorID": contributor},
		"{ alreadyMember membership { email external } invitation { status } }").OK()
}

// finds fails the test unless a search of the challenge's members gives just these addresses.
func (c wing) finds(by *kithtest.Actor, search string, addresses ...any) {
	by.World.T.Helper()
	found := by.Community(c.challenge, `members(search: "`+search+`") { totalCount nodes { email } }`).OK()
	found.Is("community.members.totalCount", len(addresses)).Is("community.members.nodes.#.email", append([]any{}, addresses...))
}

// keepsAddress fails the test unless an answer tells of someone, and has no trace of their address.
func keepsAddress(who *kithtest.Actor, answer kithtest.Result) {
	who.World.T.Helper()
	_, domain, _ := strings.Cut(who.Email, "@")
	if body := answer.OK().Body; !strings.Contains(body, who.ID) || strings.Contains(body, domain) {
		who.World.T.Errorf("the answer should name %s, and not their address: %s", who.ID, body)
	}
}

func TestAddingSomeoneDoesNotShowTheirAddress(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		c := newWing(w)
		ana, ben, cy := w.User("ana@elm.example"), w.User("ben@ash.example"), w.User("cy@fir.example")
		for _, who := range []*kithtest.Actor{ana, ben, cy} {
			c.hana.Bring(c.hub, who, "Member")
		}
		c.add(c.mo, ana.ID).Is("it.membership.email", nil)
		c.finds(c.mo, "ana", nil)
		keepsAddress(ana, c.mo.Community(c.hub, "roles { members { nodes { contributor { id } email } } }"))
		keepsAddress(ana, c.mo.Do(query(`user(id: %q) { id email memberships { nodes { email } } }`, ana.ID)))
		c.finds(c.mo, "elm.example")
		c.finds(c.hana, "elm.example", ana.Email)
		c.finds(w.Admin(), "elm.example", ana.Email)
		c.mo.AddDomain(c.challenge, "elm.example").OK()
		c.mo.Admission(c.challenge, "domains { memberCount }").OK().Is("community.it.domains.0.memberCount", 0)

		// To look is not to take part.
		ana.Community(c.challenge, "myMembership { email }").OK().Is("community.myMembership.email", ana.Email)
		c.finds(c.mo, "elm.example")
		ana.Say(c.challenge, "Hello.").OK()
		c.finds(c.mo, "elm.example", ana.Email)
		c.mo.Invite(c.challenge, ana.Email).OK().Is("it.0.outcome", "ALREADY_MEMBER")

		c.mo.Bring(c.mo.Organization("ash"), ben, "Member")
		c.add(c.mo, ben.ID).Is("it.membership.email", ben.Email)
		c.finds(c.mo, "ash.example", ben.Email)

		c.add(c.mo, cy.ID)
		c.mo.Ban(c.challenge, cy.ID).OK()
		keepsAddress(cy, c.mo.Community(c.challenge, "auditLogCSV { csv } auditLog { nodes { data } } bans { nodes { contributor { ... on User { email } } } }"))
	})
}

func TestOnlyOnesOwnActThereShowsTheAddress(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		c := newWing(w)
		c.hana.Prefer(c.hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true).OK()
		below := c.mo.Opportunity(c.challenge, "cable", false)
		for name, tc := range map[string]struct {
			act   func(who *kithtest.Actor) kithtest.Result
			shows bool
		}{
			"posts":    {func(who *kithtest.Actor) kithtest.Result { return who.Say(c.challenge, "Hello.") }, true},
			"joins":    {func(who *kithtest.Actor) kithtest.Result { return who.Join(c.challenge) }, true},
			"descends": {func(who *kithtest.Actor) kithtest.Result { return who.Join(below) }, true},
			"above":    {func(who *kithtest.Actor) kithtest.Result { return who.Say(c.hub, "Hello.") }, false},
			"declines": {func(who *kithtest.Actor) kithtest.Result {
				return who.Deny(inviteAs(c.mo, below, who.ID, "Member"), "")
			}, false},
			"promoted": {func(who *kithtest.Actor) kithtest.Result { return c.mo.AssignRole(c.challenge, who.ID, "Moderator") }, false},
			"again": {func(who *kithtest.Actor) kithtest.Result {
				return assignMember(c.mo, kithtest.V{"communityID": below, "contributorID": who.ID})
			}, false},
		} {
			who := w.User(name)
			c.hana.Bring(c.hub, who, "Member")
			c.add(c.mo, who.ID)
			tc.act(who).OK()
			if tc.shows {
				c.finds(c.mo, name, who.Email)
			} else {
				c.finds(c.mo, name, nil)
			}
		}
		confirmed := c.mo.Community(c.challenge, `auditLog(filter: {types: ["member.confirmed"]}) { nodes { type } }`).OK()
		confirmed.Is("community.auditLog.nodes.#", 3)

		// An acting platform admin sees every address, and answers for those they add.
		sam := w.User("sam")
		c.add(w.Admin(), sam.ID)
		c.finds(c.mo, "sam", sam.Email)
	})
}

func TestInvitingAnAddressDoesNotTellWhoWasAdded(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		c, ana, ben := newWing(w), w.User("ana"), w.User("ben")
		c.hana.Bring(c.hub, ana, "Member")
		c.hana.Bring(c.hub, ben, "Member")
		guess := inviteAs(c.mo, c.challenge, ana.Email, "Moderator")
		for _, end := range []func() kithtest.Result{
			func() kithtest.Result { return c.mo.Remove(c.challenge, ana.ID) },
			func() kithtest.Result { return ana.Leave(c.challenge) },
			func() kithtest.Result { return c.mo.Ban(c.challenge, ana.ID) },
		} {
			c.add(c.mo, ana.ID)
			c.mo.Invite(c.challenge, ana.Email).OK().Is("it.0.outcome", "ALREADY_INVITED")
			c.hana.Invite(c.challenge, ana.Email).OK().Is("it.0.outcome", "ALREADY_MEMBER")
			end().OK()
			hasStatus(w, guess, "OPEN")
		}
		c.mo.Invite(c.challenge, ana.Email).OK().Is("it.0.outcome", "ALREADY_INVITED")
		c.hana.Invite(c.challenge, ana.Email).OK().Is("it.0.outcome", "BANNED")

		// The invitation is not lost: it waits for an answer, or ends as ever for someone who knows whose it is.
		c.mo.Unban(c.challenge, ana.ID).OK()
		c.add(c.mo, ana.ID)
		ana.Accept(guess).OK()
		hasRoles(w, c.challenge, ana.ID, "Moderator", "Member")
		c.finds(c.mo, "ana@", ana.Email)
		c.mo.Ban(c.challenge, ana.ID).OK()
		c.mo.Invite(c.challenge, ana.Email).OK().Is("it.0.outcome", "BANNED")
		c.add(c.mo, ben.ID)
		late := inviteAs(c.mo, c.challenge, ben.Email, "Member")
		c.hana.Remove(c.challenge, ben.ID).OK()
		hasStatus(w, late, "CANCELLED")
	})
}

func TestAnAddressCountsForNoAnswerWhileItsOwnerWasOnlyAdded(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		c := newWing(w)
		ana := w.User("ana@elm.example")
		c.hana.AddDomain(c.hub, "oak.example").OK()
		c.hana.Bring(c.hana.Challenge(c.hub, "vault", true), ana, "Member")
		c.add(c.hana, ana.ID).Is("it.membership", kithtest.V{"email": ana.Email, "external": true})
		c.hana.CreatePolicy(c.challenge, kithtest.V{"userIDs": []string{ana.ID}}, kithtest.When(`user.email.endsWith("elm.example")`, kithtest.Allow("sail"))).OK()
		seenByMo := func(shown bool) {
			w.T.Helper()
			c.mo.Check(c.challenge, "SEND_MESSAGES", kithtest.V{"user": ana.ID}).OK().Is("it", true)
			c.mo.Check(c.challenge, "sail", kithtest.V{"user": ana.ID}).OK().Is("it", shown)
			if found := c.mo.Check(c.challenge, "READ", kithtest.V{"user": ana.Email}); (found.Code() == "") != shown {
				w.T.Errorf("by address, Mo is told %s", found.Body)
			}
		}
		seenByMo(false)
		c.hana.Check(c.challenge, "sail", kithtest.V{"user": ana.Email}).OK().Is("it", true)
		ana.Say(c.challenge, "Hello.").OK()
		seenByMo(true)
	})
}

func TestWhoeverIsAddedIsTold(t *testing.T) {
	withMailServer(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		c, ana := newWing(w), w.User("ana")
		oak := ana.Organization("oak")
		c.hana.Bring(c.hub, ana, "Member")
		ana.Accept(c.hana.Invite(c.hub, oak).Str("it.0.invitation.id")).OK()
		ana.News()
		c.add(c.mo, ana.ID)
		c.add(c.mo, ana.ID)
		c.add(c.mo, oak)
		kithtest.Same(t, ana.News(), "mo added you to power.", "oak was added to power.")
		w.AwaitJobs()
		var subjects []string
		for _, m := range smtp.Messages() {
			if strings.Contains(m.Subject, "added") {
				subjects = append(subjects, m.To[0]+": "+m.Subject)
			}
		}
		kithtest.Same(t, subjects, ana.Email+": mo added you to power.", ana.Email+": oak was added to power.")
	})
}

func TestSomeoneOnlyInAHiddenChallengeIsAStranger(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newWing(w)
		hidden, stranger := w.User("hidden@elm.example"), w.User("stranger@elm.example")
		vault := c.hana.Challenge(c.hub, "vault", true)
		c.hana.AddDomain(c.hub, "oak.example").OK()
		c.hana.Bring(vault, hidden, "Member")
		c.hana.Prefer(c.hub, "VISIBILITY_ANONYMOUS_READ_ACCESS", true).OK()
		kithtest.Same(t, c.mo.WhoCan(c.challenge, "READ"), c.hana.ID, c.mo.ID)
		kithtest.Same(t, c.hana.WhoCan(c.challenge, "READ"), c.hana.ID, c.mo.ID, hidden.ID)
		c.hana.CreatePolicy(c.challenge, kithtest.V{"memberOf": []string{vault}}, kithtest.Allow("row")).OK()
		kithtest.Same(t, c.mo.WhoCan(c.challenge, "row"), c.hana.ID, c.mo.ID)

		answers := func(who *kithtest.Actor, name string) []string {
			var all []string
			note := func(r kithtest.Result) {
				all = append(all, strings.NewReplacer(who.ID, "ID", name, "NAME").Replace(r.Body))
			}
			policy := c.mo.CreatePolicy(c.challenge, kithtest.V{"userIDs": []string{who.ID}},
				kithtest.Allow("GRANT"), kithtest.When(`user.email.endsWith("elm.example")`, kithtest.Allow("sail")))
			for _, user := range []string{who.ID, who.Email} {
				for _, action := range []string{"sail", "row", "GRANT"} {
					note(c.mo.Check(c.challenge, action, kithtest.V{"user": user}))
				}
				note(c.mo.Explain(c.challenge, "row", kithtest.V{"user": user}))
				note(c.mo.Do(query(`userContext(communityID: %q, user: %q) { groups { id } permittedActions }`, c.challenge, user)))
				note(c.mo.Do(query(`whereCan(user: %q, action: "GRANT") { nodes { id } }`, user)))
			}
			c.mo.DeletePolicy(policy.Str("it.id")).OK()
			note(c.add(c.mo, who.ID))
			note(c.mo.Community(c.challenge, `auditLog(filter: {external: true}) { nodes { type } }`).OK())
			return all
		}
		want := answers(stranger, "stranger")
		for i, got := range answers(hidden, "hidden") {
			if got != want[i] {
				t.Errorf("Mo is told %s, and of a stranger %s", got, want[i])
			}
		}
		c.hana.Check(c.challenge, "row", kithtest.V{"user": hidden.Email}).OK().Is("it", true)
		c.add(c.hana, hidden.ID).Is("it.invitation", nil)
	})
}

// A policy's GRANT does not reach into a private challenge, as a Moderator's does.
func TestAHiddenMemberIsAStrangerToWhoeverHoldsGrantByAPolicy(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, pat, hidden, asked, shown := w.User("hana"), w.User("pat"), w.User("hidden"), w.User("asked"), w.User("shown")
		hub := hana.Hub("tenant")
		vault := hana.Challenge(hub, "vault", true)
		hana.Bring(hub, pat, "Member")
		hana.Bring(hub, shown, "Guest")
		hana.Bring(vault, hidden, "Member")
		invitation := inviteAs(hana, vault, asked.ID, "Member")
		hana.Prefer(hub, "VISIBILITY_ANONYMOUS_READ_ACCESS", true).OK()
		hana.CreatePolicy(hub, kithtest.V{"userIDs": []string{pat.ID}}, kithtest.Allow("GRANT")).OK()
		p := &pdp{t: t, owner: pat, hub: hub}
		p.mirror(hidden, "H-1")
		p.mirror(shown, "S-1")
		reads := func(user string) kithtest.V { return pdpAsks(user, "READ", hub, "resource.type", "community") }
		for reference, found := range map[string]bool{hidden.ID: true, hidden.Email: false, "H-1": false, shown.Email: true, "S-1": true} {
			p.ask("evaluation", reads(reference)).Is("decision", found)
		}
		p.finds("subject", reads(""), hana.ID, pat.ID, "S-1")
		pat.Remove(hub, hidden.ID).Fails("NOT_A_MEMBER")
		pat.Remove(hub, asked.ID).Fails("NOT_A_MEMBER")
		hasRoles(w, vault, hidden.ID, "Member")
		hasStatus(w, invitation, "OPEN")
		pat.Remove(hub, shown.ID).OK()
		hana.Remove(hub, hidden.ID).OK()

		// Banning them does not tell whose an invited address is.
		hana.Bring(vault, hidden, "Member")
		guess := inviteAs(hana, hub, hidden.Email, "Member")
		pat.Ban(hub, hidden.ID).OK()
		hasStatus(w, guess, "OPEN")
	})
}

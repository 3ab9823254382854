package membership

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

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
		c := fixture.NewWing(w)
		ana, ben, cy := w.User("ana@elm.example"), w.User("ben@ash.example"), w.User("cy@fir.example")
		for _, who := range []*kithtest.Actor{ana, ben, cy} {
			c.Hana.Bring(c.Hub, who, "Member")
		}
		c.Add(c.Mo, ana.ID).Is("it.membership.email", nil)
		c.Finds(c.Mo, "ana", nil)
		keepsAddress(ana, c.Mo.Community(c.Hub, "roles { members { nodes { contributor { id } email } } }"))
		keepsAddress(ana, c.Mo.Do(kithtest.Query(`user(id: %q) { id email memberships { nodes { email } } }`, ana.ID)))
		c.Finds(c.Mo, "elm.example")
		c.Finds(c.Hana, "elm.example", ana.Email)
		c.Finds(w.Admin(), "elm.example", ana.Email)
		steps.AddDomain(c.Mo, c.Challenge, "elm.example").OK()
		steps.Admission(c.Mo, c.Challenge, "domains { memberCount }").OK().Is("community.it.domains.0.memberCount", 0)

		// To look is not to take part.
		ana.Community(c.Challenge, "myMembership { email }").OK().Is("community.myMembership.email", ana.Email)
		c.Finds(c.Mo, "elm.example")
		steps.Say(ana, c.Challenge, "Hello.").OK()
		c.Finds(c.Mo, "elm.example", ana.Email)
		c.Mo.Invite(c.Challenge, ana.Email).OK().Is("it.0.outcome", "ALREADY_MEMBER")

		c.Mo.Bring(c.Mo.Organization("ash"), ben, "Member")
		c.Add(c.Mo, ben.ID).Is("it.membership.email", ben.Email)
		c.Finds(c.Mo, "ash.example", ben.Email)

		c.Add(c.Mo, cy.ID)
		steps.Ban(c.Mo, c.Challenge, cy.ID).OK()
		keepsAddress(cy, c.Mo.Community(c.Challenge, "auditLogCSV { csv } auditLog { nodes { data } } bans { nodes { contributor { ... on User { email } } } }"))
	})
}

func TestOnlyOnesOwnActThereShowsTheAddress(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		c := fixture.NewWing(w)
		c.Hana.Prefer(c.Hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true).OK()
		below := c.Mo.Opportunity(c.Challenge, "cable", false)
		for name, tc := range map[string]struct {
			act   func(who *kithtest.Actor) kithtest.Result
			shows bool
		}{
			"posts":    {func(who *kithtest.Actor) kithtest.Result { return steps.Say(who, c.Challenge, "Hello.") }, true},
			"joins":    {func(who *kithtest.Actor) kithtest.Result { return who.Join(c.Challenge) }, true},
			"descends": {func(who *kithtest.Actor) kithtest.Result { return who.Join(below) }, true},
			"above":    {func(who *kithtest.Actor) kithtest.Result { return steps.Say(who, c.Hub, "Hello.") }, false},
			"declines": {func(who *kithtest.Actor) kithtest.Result {
				return steps.DenyRequest(who, steps.InviteAs(c.Mo, below, who.ID, "Member"), "")
			}, false},
			"promoted": {func(who *kithtest.Actor) kithtest.Result {
				return steps.AssignRole(c.Mo, c.Challenge, who.ID, "Moderator")
			}, false},
			"again": {func(who *kithtest.Actor) kithtest.Result {
				return steps.AssignMember(c.Mo, kithtest.V{"communityID": below, "contributorID": who.ID})
			}, false},
		} {
			who := w.User(name)
			c.Hana.Bring(c.Hub, who, "Member")
			c.Add(c.Mo, who.ID)
			tc.act(who).OK()
			if tc.shows {
				c.Finds(c.Mo, name, who.Email)
			} else {
				c.Finds(c.Mo, name, nil)
			}
		}
		confirmed := c.Mo.Community(c.Challenge, `auditLog(filter: {types: ["member.confirmed"]}) { nodes { type } }`).OK()
		confirmed.Is("community.auditLog.nodes.#", 3)

		// An acting platform admin sees every address, and answers for those they add.
		sam := w.User("sam")
		c.Add(w.Admin(), sam.ID)
		c.Finds(c.Mo, "sam", sam.Email)
	})
}

func TestInvitingAnAddressDoesNotTellWhoWasAdded(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		c, ana, ben := fixture.NewWing(w), w.User("ana"), w.User("ben")
		c.Hana.Bring(c.Hub, ana, "Member")
		c.Hana.Bring(c.Hub, ben, "Member")
		guess := steps.InviteAs(c.Mo, c.Challenge, ana.Email, "Moderator")
		for _, end := range []func() kithtest.Result{
			func() kithtest.Result { return steps.RemoveMember(c.Mo, c.Challenge, ana.ID) },
			func() kithtest.Result { return ana.Leave(c.Challenge) },
			func() kithtest.Result { return steps.Ban(c.Mo, c.Challenge, ana.ID) },
		} {
			c.Add(c.Mo, ana.ID)
			c.Mo.Invite(c.Challenge, ana.Email).OK().Is("it.0.outcome", "ALREADY_INVITED")
			c.Hana.Invite(c.Challenge, ana.Email).OK().Is("it.0.outcome", "ALREADY_MEMBER")
			end().OK()
			steps.HasStatus(w, guess, "OPEN")
		}
		c.Mo.Invite(c.Challenge, ana.Email).OK().Is("it.0.outcome", "ALREADY_INVITED")
		c.Hana.Invite(c.Challenge, ana.Email).OK().Is("it.0.outcome", "BANNED")

		// The invitation is not lost: it waits for an answer, or ends as ever for someone who knows whose it is.
		steps.Unban(c.Mo, c.Challenge, ana.ID).OK()
		c.Add(c.Mo, ana.ID)
		ana.Accept(guess).OK()
		steps.HasRoles(w, c.Challenge, ana.ID, "Moderator", "Member")
		c.Finds(c.Mo, "ana@", ana.Email)
		steps.Ban(c.Mo, c.Challenge, ana.ID).OK()
		c.Mo.Invite(c.Challenge, ana.Email).OK().Is("it.0.outcome", "BANNED")
		c.Add(c.Mo, ben.ID)
		late := steps.InviteAs(c.Mo, c.Challenge, ben.Email, "Member")
		steps.RemoveMember(c.Hana, c.Challenge, ben.ID).OK()
		steps.HasStatus(w, late, "CANCELLED")
	})
}

func TestAnAddressCountsForNoAnswerWhileItsOwnerWasOnlyAdded(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		c := fixture.NewWing(w)
		ana := w.User("ana@elm.example")
		steps.AddDomain(c.Hana, c.Hub, "oak.example").OK()
		c.Hana.Bring(c.Hana.Challenge(c.Hub, "vault", true), ana, "Member")
		c.Add(c.Hana, ana.ID).Is("it.membership", kithtest.V{"email": ana.Email, "external": true})
		steps.CreatePolicy(c.Hana, c.Challenge, kithtest.V{"userIDs": []string{ana.ID}}, kithtest.When(`user.email.endsWith("elm.example")`, kithtest.Allow("sail"))).OK()
		seenByMo := func(shown bool) {
			w.T.Helper()
			steps.Check(c.Mo, c.Challenge, "SEND_MESSAGES", kithtest.V{"user": ana.ID}).OK().Is("it", true)
			steps.Check(c.Mo, c.Challenge, "sail", kithtest.V{"user": ana.ID}).OK().Is("it", shown)
			if found := steps.Check(c.Mo, c.Challenge, "READ", kithtest.V{"user": ana.Email}); (found.Code() == "") != shown {
				w.T.Errorf("by address, Mo is told %s", found.Body)
			}
		}
		seenByMo(false)
		steps.Check(c.Hana, c.Challenge, "sail", kithtest.V{"user": ana.Email}).OK().Is("it", true)
		steps.Say(ana, c.Challenge, "Hello.").OK()
		seenByMo(true)
	})
}

func TestWhoeverIsAddedIsTold(t *testing.T) {
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		c, ana := fixture.NewWing(w), w.User("ana")
		oak := ana.Organization("oak")
		c.Hana.Bring(c.Hub, ana, "Member")
		ana.Accept(c.Hana.Invite(c.Hub, oak).Str("it.0.invitation.id")).OK()
		steps.News(ana)
		c.Add(c.Mo, ana.ID)
		c.Add(c.Mo, ana.ID)
		c.Add(c.Mo, oak)
		kithtest.Same(t, steps.News(ana), "mo added you to power.", "oak was added to power.")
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
		c := fixture.NewWing(w)
		hidden, stranger := w.User("hidden@elm.example"), w.User("stranger@elm.example")
		vault := c.Hana.Challenge(c.Hub, "vault", true)
		steps.AddDomain(c.Hana, c.Hub, "oak.example").OK()
		c.Hana.Bring(vault, hidden, "Member")
		c.Hana.Prefer(c.Hub, "VISIBILITY_ANONYMOUS_READ_ACCESS", true).OK()
		kithtest.Same(t, steps.WhoCan(c.Mo, c.Challenge, "READ"), c.Hana.ID, c.Mo.ID)
		kithtest.Same(t, steps.WhoCan(c.Hana, c.Challenge, "READ"), c.Hana.ID, c.Mo.ID, hidden.ID)
		steps.CreatePolicy(c.Hana, c.Challenge, kithtest.V{"memberOf": []string{vault}}, kithtest.Allow("row")).OK()
		kithtest.Same(t, steps.WhoCan(c.Mo, c.Challenge, "row"), c.Hana.ID, c.Mo.ID)

		answers := func(who *kithtest.Actor, name string) []string {
			var all []string
			note := func(r kithtest.Result) {
				all = append(all, strings.NewReplacer(who.ID, "ID", name, "NAME").Replace(r.Body))
			}
			policy := steps.CreatePolicy(c.Mo, c.Challenge, kithtest.V{"userIDs": []string{who.ID}},
				kithtest.Allow("GRANT"), kithtest.When(`user.email.endsWith("elm.example")`, kithtest.Allow("sail")))
			for _, user := range []string{who.ID, who.Email} {
				for _, action := range []string{"sail", "row", "GRANT"} {
					note(steps.Check(c.Mo, c.Challenge, action, kithtest.V{"user": user}))
				}
				note(steps.Explain(c.Mo, c.Challenge, "row", kithtest.V{"user": user}))
				note(c.Mo.Do(kithtest.Query(`userContext(communityID: %q, user: %q) { groups { id } permittedActions }`, c.Challenge, user)))
				note(c.Mo.Do(kithtest.Query(`whereCan(user: %q, action: "GRANT") { nodes { id } }`, user)))
			}
			steps.DeletePolicy(c.Mo, policy.Str("it.id")).OK()
			note(c.Add(c.Mo, who.ID))
			note(c.Mo.Community(c.Challenge, `auditLog(filter: {external: true}) { nodes { type } }`).OK())
			return all
		}
		want := answers(stranger, "stranger")
		for i, got := range answers(hidden, "hidden") {
			if got != want[i] {
				t.Errorf("Mo is told %s, and of a stranger %s", got, want[i])
			}
		}
		steps.Check(c.Hana, c.Challenge, "row", kithtest.V{"user": hidden.Email}).OK().Is("it", true)
		c.Add(c.Hana, hidden.ID).Is("it.invitation", nil)
	})
}

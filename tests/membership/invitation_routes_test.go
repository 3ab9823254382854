package membership

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func giveRoleFor(by *kithtest.Actor, community, contributor, role string, length time.Duration) {
	by.World.T.Helper()
	by.Mutate("assignRole", "MemberRoleInput", kithtest.V{
		"communityID": community, "contributorID": contributor, "roleID": by.Role(community, role), "expiresAt": by.World.In(length),
	}, "{ id }").OK()
}

func TestAutoJoinWaitsForAnInvitationsAnswer(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, early := w.User("hana@elm.example"), w.User("early")
		hub := hana.Hub("harbour")
		toEarly := steps.InviteAs(hana, hub, early.ID, "Admin")
		steps.AttestedDomain(hana, hub, "oak.example", kithtest.V{"autoJoin": true})
		invitations, people := map[string]string{}, map[string]*kithtest.Actor{}
		for _, name := range []string{"accepts", "declines", "cancelled", "expires"} {
			invitations[name] = steps.InviteAs(hana, hub, name+"@oak.example", "Admin")
			people[name] = w.User(name)
		}
		w.RunChores()
		kithtest.Same(w.T, steps.Members(hana, hub), hana.ID)
		steps.HasStatus(w, toEarly, "OPEN")
		steps.Hears(hana, 0, "accepted")

		people["accepts"].Accept(invitations["accepts"]).OK()
		steps.HasRoles(w, hub, people["accepts"].ID, "Admin")
		steps.CancelRequest(hana, invitations["cancelled"]).OK()
		steps.HasRoles(w, hub, people["cancelled"].ID, "Member")
		steps.DenyRequest(people["declines"], invitations["declines"], "").OK()
		w.Advance(14 * kithtest.OneDay)
		steps.AttestedDomain(hana, hub, "ash.example", kithtest.V{"autoJoin": true}) // Any change looks through all the users again.
		w.RunChores()
		steps.HasRoles(w, hub, people["expires"].ID, "Member")
		steps.HasRoles(w, hub, early.ID, "Member")
		steps.HasRoles(w, hub, people["declines"].ID)
		people["declines"].Join(hub).OK()
	})
}

func TestEveryWayInBringsAnOpenInvitationsRole(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ada := w.User("hana"), w.User("ada")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ada, "Admin")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		code, challenge := steps.NewLink(hana, hub), hana.Challenge(hub, "power", false)
		steps.News(ada)
		comesIn := func(contributor, invitee string, enter func()) {
			w.T.Helper()
			invitation := steps.InviteAs(ada, hub, invitee, "Moderator")
			enter()
			steps.HasRoles(w, hub, contributor, "Moderator", "Member")
			steps.HasStatus(w, invitation, "ACCEPTED")
			steps.Hears(ada, 1, "another way")
		}
		olga, jo, al, asa, lin := w.User("olga"), w.User("jo"), w.User("al"), w.User("asa"), w.User("lin")
		comesIn(olga.ID, olga.Email, func() {
			steps.Redeem(olga, code).OK().Is("it.membership.roles.#.name", []string{"Moderator", "Member"})
		})
		comesIn(jo.ID, jo.ID, func() { jo.Join(hub).OK() })
		application := al.Apply(hub).Str("it.id")
		comesIn(al.ID, al.Email, func() { hana.Accept(application).OK() })
		hana.Bring(challenge, asa, "Member")
		comesIn(asa.ID, asa.Email, func() { steps.AssignMember(hana, kithtest.V{"communityID": hub, "contributorID": asa.ID}).OK() })
		steps.SetAdmission(hana, hub, kithtest.V{"invites": kithtest.V{"requireApproval": true}}).OK()
		application = steps.Redeem(lin, code).Str("it.application.id")
		comesIn(lin.ID, lin.Email, func() { hana.Accept(application).OK() })
		oak, bot := jo.Organization("oak"), steps.NewBot(jo, "helper", nil).ID
		for _, id := range []string{oak, bot} {
			comesIn(id, id, func() {
				jo.Mutate("joinCommunity", "JoinCommunityInput", kithtest.V{"communityID": hub, "contributorID": id}, "{ id }").OK()
			})
		}

		// An assignment that names no terms leaves a stranger's invitation as it is.
		sam := w.User("sam")
		invitation := steps.InviteAs(ada, hub, sam.ID, "Admin")
		steps.AssignMember(hana, kithtest.V{"communityID": hub, "contributorID": sam.ID}).OK().Is("it.invitation.id", invitation)
		second := steps.InviteAs(hana, hub, sam.Email, "Owner")
		sam.Accept(invitation).OK()
		steps.HasRoles(w, hub, sam.ID, "Owner", "Admin")
		steps.HasStatus(w, second, "ACCEPTED")
		steps.Hears(ada, 1, "sam accepted your invitation")
		steps.Hears(hana, 0, "sam accepted your invitation")
	})
}

func TestEachRoleLastsAsLongAsItsOwnWayInSaid(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, short, long, ruled := w.User("hana"), w.User("short"), w.User("long"), w.User("ruled")
		hub := hana.Hub("harbour")
		steps.InviteAs(hana, hub, short.ID, "Moderator", kithtest.V{"membershipExpiresAt": w.In(2 * kithtest.OneDay)})
		steps.Redeem(short, steps.NewLink(hana, hub)).OK().Is("it.membership.expiresAt", nil)
		steps.InviteAs(hana, hub, long.ID, "Member")
		steps.Redeem(long, steps.NewLink(hana, hub, kithtest.V{"roleID": hana.Role(hub, "Admin"), "membershipSeconds": kithtest.Seconds(2 * kithtest.OneDay)})).OK().
			Is("it.membership.expiresAt", nil)

		other := hana.Hub("quay")
		steps.SetCleanup(hana, other, "INVITE", "REMOVE", "afterSeconds", kithtest.Seconds(kithtest.OneDay))
		steps.InviteAs(hana, other, ruled.ID, "Moderator", kithtest.V{"membershipExpiresAt": w.In(3 * kithtest.OneDay)})
		steps.Redeem(ruled, steps.NewLink(hana, other)).OK().Is("it.membership.expiresAt", w.In(3*kithtest.OneDay))

		w.Advance(2*kithtest.OneDay - time.Microsecond)
		steps.HasRoles(w, hub, short.ID, "Moderator", "Member")
		steps.HasRoles(w, hub, long.ID, "Admin", "Member")
		w.Advance(time.Microsecond)
		w.RunChores()
		steps.HasRoles(w, hub, short.ID, "Member")
		steps.HasRoles(w, hub, long.ID, "Member")
		steps.Holds(ruled, other, "GRANT", true)
		w.Advance(kithtest.OneDay)
		steps.HasRoles(w, other, ruled.ID)
	})
}

func TestAnInvitationThatGivesNothingIsNotAccepted(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, temp, olga, ada, mo := w.User("hana"), w.User("temp"), w.User("olga"), w.User("ada"), w.User("mo")
		hub := hana.Hub("harbour")
		hana.Bring(hub, temp, "Moderator")
		giveRoleFor(hana, hub, temp.ID, "Admin", time.Hour)
		stale := steps.InviteAs(temp, hub, olga.ID, "Admin")
		w.Advance(time.Hour)
		steps.Redeem(olga, steps.NewLink(hana, hub)).OK()
		steps.HasRoles(w, hub, olga.ID, "Member")
		if status := steps.RequestStatus(olga, stale); status != "CANCELLED" && status != "EXPIRED" {
			w.T.Errorf("the invitation is %s", status)
		}
		steps.Hears(temp, 0, "olga")

		// Inviting and then assigning must not put a deny on someone higher, unasked.
		challenge := hana.Challenge(hub, "power", false)
		steps.NewRole(hana, hub, "Muted", 15, "", kithtest.Deny("SEND_MESSAGES"))
		hana.Bring(hub, ada, "Admin")
		hana.Bring(challenge, mo, "Moderator")
		muting := steps.InviteAs(mo, challenge, ada.ID, "Muted")
		steps.AssignMember(mo, kithtest.V{"communityID": challenge, "contributorID": ada.ID}).OK()
		steps.HasRoles(w, challenge, ada.ID, "Member")
		steps.HasStatus(w, muting, "OPEN")
	})
}

func TestAMemberWhoAcceptsAnInvitationGetsItsRole(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Guest")
		invitation := steps.InviteAs(hana, hub, "ana@elm.example", "Admin", kithtest.V{"membershipExpiresAt": w.In(kithtest.OneDay)})
		steps.EditAccount(w.Admin(), ana.ID, kithtest.V{"email": "ana@elm.example", "emailVerified": true}).OK()
		ana.Accept(invitation).OK().Is("it.status", "ACCEPTED")
		steps.HasRoles(w, hub, ana.ID, "Admin", "Guest")
		w.Advance(kithtest.OneDay)
		steps.HasRoles(w, hub, ana.ID, "Guest")
	})
}

func TestNobodyIsToldThatAnUnansweredApplicationWasAccepted(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana@elm.example"), w.User("ana")
		hub := hana.Hub("harbour")
		application := ana.Apply(hub).Str("it.id")
		steps.AttestedDomain(hana, hub, "oak.example", kithtest.V{"autoJoin": true})
		w.RunChores()
		steps.HasStatus(w, application, "ACCEPTED")
		kithtest.Same(w.T, steps.News(ana), "Your application to join harbour needs no answer, since another way led in.")
	})
}

func TestAnAssignmentCanBeSentTwice(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		challenge, moderator, end := hana.Challenge(hub, "power", false), hana.Role(hub, "Moderator"), w.In(kithtest.OneDay)
		assign := func(who *kithtest.Actor, terms kithtest.V) kithtest.Result {
			input := kithtest.With(kithtest.V{"communityID": challenge, "contributorID": who.ID}, terms)
			return hana.Mutate("assignMemberToCommunity", "AssignMemberInput", input, "{ alreadyMember membership { id } }")
		}
		twice := func(who *kithtest.Actor, terms kithtest.V) {
			w.T.Helper()
			first := assign(who, terms).OK().Is("it.alreadyMember", false).Str("it.membership.id")
			before := len(steps.Events(hana, hub))
			assign(who, terms).OK().Is("it.alreadyMember", true).Is("it.membership.id", first)
			assign(who, kithtest.With(terms, kithtest.V{"roleID": hana.Role(hub, "Admin")})).Fails("ALREADY_MEMBER")
			assign(who, kithtest.With(terms, kithtest.V{"expiresAt": w.In(2 * kithtest.OneDay)})).Fails("ALREADY_MEMBER")
			if after := len(steps.Events(hana, hub)); after != before {
				w.T.Errorf("the repeats wrote %d events", after-before)
			}
		}
		for name, terms := range map[string]kithtest.V{
			"role": {"roleID": moderator}, "end": {"expiresAt": end}, "both": {"roleID": moderator, "expiresAt": end},
		} {
			who := w.User(name)
			hana.Bring(hub, who, "Member")
			twice(who, terms)
			if name == "both" {
				assign(who, kithtest.V{"roleID": moderator}).Fails("ALREADY_MEMBER")
			}
		}
		twice(hana, kithtest.V{"roleID": moderator, "expiresAt": end})

		// The end of a link that needed no approval is another end than none.
		kim := w.User("kim")
		steps.Redeem(kim, steps.NewLink(hana, challenge, kithtest.V{"roleID": moderator, "membershipSeconds": kithtest.Seconds(kithtest.OneDay)})).OK()
		assign(kim, kithtest.V{"roleID": moderator}).Fails("ALREADY_MEMBER")

		// With no end named, the first took the length of the link that they applied by.
		lin := w.User("lin")
		steps.SetAdmission(hana, challenge, kithtest.V{"invites": kithtest.V{"requireApproval": true}}).OK()
		steps.Redeem(lin, steps.NewLink(hana, challenge, kithtest.V{"membershipSeconds": kithtest.Seconds(kithtest.OneDay)})).OK()
		twice(lin, kithtest.V{"roleID": moderator})
	})
}

func TestOtherChangesToAMemberCanBeSentTwice(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana, sam := w.User("hana"), w.User("ana"), w.User("sam")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Member")
		end, admin := w.In(kithtest.OneDay), hana.Role(hub, "Admin")
		for _, send := range []func() kithtest.Result{
			func() kithtest.Result {
				return steps.AssignMember(hana, kithtest.V{"communityID": hub, "contributorID": sam.ID, "roleID": admin, "expiresAt": end})
			},
			func() kithtest.Result { return steps.AssignRole(hana, hub, ana.ID, "Admin") },
			func() kithtest.Result { return steps.AssignRole(ana, hub, ana.ID, "Moderator") },
			func() kithtest.Result { return steps.DropRole(hana, hub, ana.ID, "Admin") },
			func() kithtest.Result { return steps.ExtendMembership(hana, hub, ana.ID, end) },
			func() kithtest.Result { return steps.Ban(hana, hub, ana.ID) },
			func() kithtest.Result { return steps.Unban(hana, hub, ana.ID) },
		} {
			if first, second := send().OK(), send().OK(); first.Body != second.Body {
				w.T.Errorf("the answer was %s, and then %s", first.Body, second.Body)
			}
		}
	})
}

func TestRemovingAnInviteeDoesNotSetOffAutoJoin(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, removed, below := w.User("hana@elm.example"), w.User("removed"), w.User("below")
		hub := hana.Hub("harbour")
		hana.Bring(hana.Challenge(hub, "power", false), below, "Member")
		hana.Invite(hub, removed.ID, below.Email).OK()
		steps.AttestedDomain(hana, hub, "oak.example", kithtest.V{"autoJoin": true})
		steps.RemoveMember(hana, hub, removed.ID).OK()
		steps.RemoveMember(hana, hub, below.ID).OK()
		kithtest.Same(w.T, steps.Members(hana, hub), hana.ID)
		steps.AttestedDomain(hana, hub, "ash.example", kithtest.V{"autoJoin": true}) // Any change looks through all the users again.
		w.RunChores()
		kithtest.Same(w.T, steps.Members(hana, hub), hana.ID)

		// That does not make them former members, whose address an inviter knew.
		hana.Bring(hana.Hub("quay"), removed, "Member")
		below.Join(hub).OK()
		steps.Ban(hana, hub, removed.ID).OK()
		steps.Ban(hana, hub, below.ID).OK()
		hana.Invite(hub, removed.Email, below.Email).OK().Is("it.#.outcome", []string{"INVITED", "BANNED"})
	})
}

func TestAnAssignmentThatMetAnInvitationCanBeSentTwice(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		hana.Bring(hub, ana, "Member")
		steps.InviteAs(hana, challenge, ana.ID, "Moderator")
		assign := func(length time.Duration) kithtest.Result {
			input := kithtest.V{"communityID": challenge, "contributorID": ana.ID, "roleID": hana.Role(hub, "Member"), "expiresAt": w.In(length)}
			return hana.Mutate("assignMemberToCommunity", "AssignMemberInput", input, "{ alreadyMember membership { expiresAt } }")
		}
		assign(kithtest.OneDay).OK().Is("it.alreadyMember", false).Is("it.membership.expiresAt", nil)
		assign(kithtest.OneDay).OK().Is("it.alreadyMember", true)
		assign(2 * kithtest.OneDay).Fails("ALREADY_MEMBER")
		steps.ExtendMembership(hana, challenge, ana.ID, w.In(3*kithtest.OneDay)).OK()
		assign(kithtest.OneDay).Fails("ALREADY_MEMBER")
	})
}

func TestAnInvitationThatCoversAMembershipOutlastsItsFirstWayIn(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana, olga, ben := w.User("hana@elm.example"), w.User("ana"), w.User("olga@elm.example"), w.User("ben@elm.example")
		hub := hana.Hub("harbour")
		steps.AttestedDomain(hana, hub, "oak.example")
		steps.InviteAs(hana, hub, ana.Email, "Admin")
		steps.InviteAs(hana, hub, olga.Email, "Moderator")
		steps.InviteAs(hana, hub, ben.Email, "Guest") // It must not keep the link's role for him.
		ana.Join(hub).OK()
		steps.Redeem(olga, steps.NewLink(hana, hub)).OK()
		steps.Redeem(ben, steps.NewLink(hana, hub)).OK()

		steps.MoveTo(ana, "ana@ash.example")
		steps.SetCleanup(hana, hub, "INVITE", "REMOVE", "afterSeconds", kithtest.Seconds(kithtest.OneDay))
		w.Advance(30 * kithtest.OneDay)
		steps.HasRoles(w, hub, ana.ID, "Admin", "Member")
		steps.HasRoles(w, hub, olga.ID, "Moderator", "Member")
		steps.HasRoles(w, hub, ben.ID)
	})
}

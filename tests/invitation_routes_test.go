package tests

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// inviteAs invites an ID or an address with the role of that name, and returns the invitation's ID.
func inviteAs(by *kithtest.Actor, community, invitee, role string, terms ...kithtest.V) string {
	by.World.T.Helper()
	input := kithtest.V{"communityID": community, "invitees": []string{invitee}, "roleID": by.World.Admin().Role(community, role)}
	return by.Mutate("inviteToCommunity", "InviteInput", kithtest.With(input, kithtest.With(terms...)), "{ invitation { id } }").Str("it.0.invitation.id")
}

// hasRoles fails the test unless these are the contributor's roles there. With none, they must not be a member.
func hasRoles(w *kithtest.World, community, contributor string, roles ...string) {
	w.T.Helper()
	var held []string
	members := w.Admin().Community(community, "members { nodes { contributor { id } roles { name } } }").OK()
	for _, name := range members.Get(`community.members.nodes.#(contributor.id=="` + contributor + `").roles.#.name`).Array() {
		held = append(held, name.String())
	}
	kithtest.Same(w.T, held, roles...)
}

func hasStatus(w *kithtest.World, request, status string) {
	w.T.Helper()
	kithtest.Same(w.T, []string{requestStatus(w.Admin(), request)}, status)
}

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
		toEarly := inviteAs(hana, hub, early.ID, "Admin")
		hana.AttestedDomain(hub, "oak.example", kithtest.V{"autoJoin": true})
		invitations, people := map[string]string{}, map[string]*kithtest.Actor{}
		for _, name := range []string{"accepts", "declines", "cancelled", "expires"} {
			invitations[name] = inviteAs(hana, hub, name+"@oak.example", "Admin")
			people[name] = w.User(name)
		}
		w.RunChores()
		kithtest.Same(w.T, hana.Members(hub), hana.ID)
		hasStatus(w, toEarly, "OPEN")
		hears(hana, 0, "accepted")

		people["accepts"].Accept(invitations["accepts"]).OK()
		hasRoles(w, hub, people["accepts"].ID, "Admin")
		hana.Cancel(invitations["cancelled"]).OK()
		hasRoles(w, hub, people["cancelled"].ID, "Member")
		people["declines"].Deny(invitations["declines"], "").OK()
		w.Advance(14 * oneDay)
		hana.AttestedDomain(hub, "ash.example", kithtest.V{"autoJoin": true}) // Any change looks through all the users again.
		w.RunChores()
		hasRoles(w, hub, people["expires"].ID, "Member")
		hasRoles(w, hub, early.ID, "Member")
		hasRoles(w, hub, people["declines"].ID)
		people["declines"].Join(hub).OK()
	})
}

func TestEveryWayInBringsAnOpenInvitationsRole(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ada := w.User("hana"), w.User("ada")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ada, "Admin")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		code, challenge := hana.Link(hub), hana.Challenge(hub, "power", false)
		ada.News()
		comesIn := func(contributor, invitee string, enter func()) {
			w.T.Helper()
			invitation := inviteAs(ada, hub, invitee, "Moderator")
			enter()
			hasRoles(w, hub, contributor, "Moderator", "Member")
			hasStatus(w, invitation, "ACCEPTED")
			hears(ada, 1, "another way")
		}
		olga, jo, al, asa, lin := w.User("olga"), w.User("jo"), w.User("al"), w.User("asa"), w.User("lin")
		comesIn(olga.ID, olga.Email, func() { olga.Redeem(code).OK().Is("it.membership.roles.#.name", []string{"Moderator", "Member"}) })
		comesIn(jo.ID, jo.ID, func() { jo.Join(hub).OK() })
		application := al.Apply(hub).Str("it.id")
		comesIn(al.ID, al.Email, func() { hana.Accept(application).OK() })
		hana.Bring(challenge, asa, "Member")
		comesIn(asa.ID, asa.Email, func() { assignMember(hana, kithtest.V{"communityID": hub, "contributorID": asa.ID}).OK() })
		hana.SetAdmission(hub, kithtest.V{"invites": kithtest.V{"requireApproval": true}}).OK()
		application = lin.Redeem(code).Str("it.application.id")
		comesIn(lin.ID, lin.Email, func() { hana.Accept(application).OK() })
		oak, bot := jo.Organization("oak"), jo.Bot("helper", nil).ID
		for _, id := range []string{oak, bot} {
			comesIn(id, id, func() {
				jo.Mutate("joinCommunity", "JoinCommunityInput", kithtest.V{"communityID": hub, "contributorID": id}, "{ id }").OK()
			})
		}

		// An assignment that names no terms leaves a stranger's invitation as it is.
		sam := w.User("sam")
		invitation := inviteAs(ada, hub, sam.ID, "Admin")
		assignMember(hana, kithtest.V{"communityID": hub, "contributorID": sam.ID}).OK().Is("it.invitation.id", invitation)
		second := inviteAs(hana, hub, sam.Email, "Owner")
		sam.Accept(invitation).OK()
		hasRoles(w, hub, sam.ID, "Owner", "Admin")
		hasStatus(w, second, "ACCEPTED")
		hears(ada, 1, "sam accepted your invitation")
		hears(hana, 0, "sam accepted your invitation")
	})
}

func TestEachRoleLastsAsLongAsItsOwnWayInSaid(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, short, long, ruled := w.User("hana"), w.User("short"), w.User("long"), w.User("ruled")
		hub := hana.Hub("harbour")
		inviteAs(hana, hub, short.ID, "Moderator", kithtest.V{"membershipExpiresAt": w.In(2 * oneDay)})
		short.Redeem(hana.Link(hub)).OK().Is("it.membership.expiresAt", nil)
		inviteAs(hana, hub, long.ID, "Member")
		long.Redeem(hana.Link(hub, kithtest.V{"roleID": hana.Role(hub, "Admin"), "membershipSeconds": seconds(2 * oneDay)})).OK().
			Is("it.membership.expiresAt", nil)

		other := hana.Hub("quay")
		setCleanup(hana, other, "INVITE", "REMOVE", "afterSeconds", seconds(oneDay))
		inviteAs(hana, other, ruled.ID, "Moderator", kithtest.V{"membershipExpiresAt": w.In(3 * oneDay)})
		ruled.Redeem(hana.Link(other)).OK().Is("it.membership.expiresAt", w.In(3*oneDay))

		w.Advance(2*oneDay - time.Microsecond)
		hasRoles(w, hub, short.ID, "Moderator", "Member")
		hasRoles(w, hub, long.ID, "Admin", "Member")
		w.Advance(time.Microsecond)
		w.RunChores()
		hasRoles(w, hub, short.ID, "Member")
		hasRoles(w, hub, long.ID, "Member")
		holds(ruled, other, "GRANT", true)
		w.Advance(oneDay)
		hasRoles(w, other, ruled.ID)
	})
}

func TestAnInvitationThatGivesNothingIsNotAccepted(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, temp, olga, ada, mo := w.User("hana"), w.User("temp"), w.User("olga"), w.User("ada"), w.User("mo")
		hub := hana.Hub("harbour")
		hana.Bring(hub, temp, "Moderator")
		giveRoleFor(hana, hub, temp.ID, "Admin", time.Hour)
		stale := inviteAs(temp, hub, olga.ID, "Admin")
		w.Advance(time.Hour)
		olga.Redeem(hana.Link(hub)).OK()
		hasRoles(w, hub, olga.ID, "Member")
		if status := requestStatus(olga, stale); status != "CANCELLED" && status != "EXPIRED" {
			w.T.Errorf("the invitation is %s", status)
		}
		hears(temp, 0, "olga")

		// Inviting and then assigning must not put a deny on someone higher, unasked.
		challenge := hana.Challenge(hub, "power", false)
		newRole(hana, hub, "Muted", 15, "", kithtest.Deny("SEND_MESSAGES"))
		hana.Bring(hub, ada, "Admin")
		hana.Bring(challenge, mo, "Moderator")
		muting := inviteAs(mo, challenge, ada.ID, "Muted")
		assignMember(mo, kithtest.V{"communityID": challenge, "contributorID": ada.ID}).OK()
		hasRoles(w, challenge, ada.ID, "Member")
		hasStatus(w, muting, "OPEN")
	})
}

func TestAMemberWhoAcceptsAnInvitationGetsItsRole(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Guest")
		invitation := inviteAs(hana, hub, "ana@elm.example", "Admin", kithtest.V{"membershipExpiresAt": w.In(oneDay)})
		w.Admin().Mutate("updateUser", "UpdateUserInput", kithtest.V{"id": ana.ID, "email": "ana@elm.example", "emailVerified": true}, "{ id }").OK()
		ana.Accept(invitation).OK().Is("it.status", "ACCEPTED")
		hasRoles(w, hub, ana.ID, "Admin", "Guest")
		w.Advance(oneDay)
		hasRoles(w, hub, ana.ID, "Guest")
	})
}

func TestNobodyIsToldThatAnUnansweredApplicationWasAccepted(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana@elm.example"), w.User("ana")
		hub := hana.Hub("harbour")
		application := ana.Apply(hub).Str("it.id")
		hana.AttestedDomain(hub, "oak.example", kithtest.V{"autoJoin": true})
		w.RunChores()
		hasStatus(w, application, "ACCEPTED")
		kithtest.Same(w.T, ana.News(), "Your application to join harbour needs no answer, since another way led in.")
	})
}

func TestAnAssignmentCanBeSentTwice(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		challenge, moderator, end := hana.Challenge(hub, "power", false), hana.Role(hub, "Moderator"), w.In(oneDay)
		assign := func(who *kithtest.Actor, terms kithtest.V) kithtest.Result {
			input := kithtest.With(kithtest.V{"communityID": challenge, "contributorID": who.ID}, terms)
			return hana.Mutate("assignMemberToCommunity", "AssignMemberInput", input, "{ alreadyMember membership { id } }")
		}
		twice := func(who *kithtest.Actor, terms kithtest.V) {
			w.T.Helper()
			first := assign(who, terms).OK().Is("it.alreadyMember", false).Str("it.membership.id")
			before := len(hana.Events(hub))
			assign(who, terms).OK().Is("it.alreadyMember", true).Is("it.membership.id", first)
			assign(who, kithtest.With(terms, kithtest.V{"roleID": hana.Role(hub, "Admin")})).Fails("ALREADY_MEMBER")
			assign(who, kithtest.With(terms, kithtest.V{"expiresAt": w.In(2 * oneDay)})).Fails("ALREADY_MEMBER")
			if after := len(hana.Events(hub)); after != before {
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
		kim.Redeem(hana.Link(challenge, kithtest.V{"roleID": moderator, "membershipSeconds": seconds(oneDay)})).OK()
		assign(kim, kithtest.V{"roleID": moderator}).Fails("ALREADY_MEMBER")

		// With no end named, the first took the length of the link that they applied by.
		lin := w.User("lin")
		hana.SetAdmission(challenge, kithtest.V{"invites": kithtest.V{"requireApproval": true}}).OK()
		lin.Redeem(hana.Link(challenge, kithtest.V{"membershipSeconds": seconds(oneDay)})).OK()
		twice(lin, kithtest.V{"roleID": moderator})
	})
}

func TestOtherChangesToAMemberCanBeSentTwice(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana, sam := w.User("hana"), w.User("ana"), w.User("sam")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Member")
		end, admin := w.In(oneDay), hana.Role(hub, "Admin")
		for _, send := range []func() kithtest.Result{
			func() kithtest.Result {
				return assignMember(hana, kithtest.V{"communityID": hub, "contributorID": sam.ID, "roleID": admin, "expiresAt": end})
			},
			func() kithtest.Result { return hana.AssignRole(hub, ana.ID, "Admin") },
			func() kithtest.Result { return ana.AssignRole(hub, ana.ID, "Moderator") },
			func() kithtest.Result { return dropRole(hana, hub, ana.ID, "Admin") },
			func() kithtest.Result { return hana.Extend(hub, ana.ID, end) },
			func() kithtest.Result { return hana.Ban(hub, ana.ID) },
			func() kithtest.Result { return hana.Unban(hub, ana.ID) },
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
		hana.AttestedDomain(hub, "oak.example", kithtest.V{"autoJoin": true})
		hana.Remove(hub, removed.ID).OK()
		hana.Remove(hub, below.ID).OK()
		kithtest.Same(w.T, hana.Members(hub), hana.ID)
		hana.AttestedDomain(hub, "ash.example", kithtest.V{"autoJoin": true}) // Any change looks through all the users again.
		w.RunChores()
		kithtest.Same(w.T, hana.Members(hub), hana.ID)

		// That does not make them former members, whose address an inviter knew.
		hana.Bring(hana.Hub("quay"), removed, "Member")
		below.Join(hub).OK()
		hana.Ban(hub, removed.ID).OK()
		hana.Ban(hub, below.ID).OK()
		hana.Invite(hub, removed.Email, below.Email).OK().Is("it.#.outcome", []string{"INVITED", "BANNED"})
	})
}

func TestAnAssignmentThatMetAnInvitationCanBeSentTwice(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		hana.Bring(hub, ana, "Member")
		inviteAs(hana, challenge, ana.ID, "Moderator")
		assign := func(length time.Duration) kithtest.Result {
			input := kithtest.V{"communityID": challenge, "contributorID": ana.ID, "roleID": hana.Role(hub, "Member"), "expiresAt": w.In(length)}
			return hana.Mutate("assignMemberToCommunity", "AssignMemberInput", input, "{ alreadyMember membership { expiresAt } }")
		}
		assign(oneDay).OK().Is("it.alreadyMember", false).Is("it.membership.expiresAt", nil)
		assign(oneDay).OK().Is("it.alreadyMember", true)
		assign(2 * oneDay).Fails("ALREADY_MEMBER")
		hana.Extend(challenge, ana.ID, w.In(3*oneDay)).OK()
		assign(oneDay).Fails("ALREADY_MEMBER")
	})
}

func TestAnInvitationThatCoversAMembershipOutlastsItsFirstWayIn(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana, olga, ben := w.User("hana@elm.example"), w.User("ana"), w.User("olga@elm.example"), w.User("ben@elm.example")
		hub := hana.Hub("harbour")
		hana.AttestedDomain(hub, "oak.example")
		inviteAs(hana, hub, ana.Email, "Admin")
		inviteAs(hana, hub, olga.Email, "Moderator")
		inviteAs(hana, hub, ben.Email, "Guest") // It must not keep the link's role for him.
		ana.Join(hub).OK()
		olga.Redeem(hana.Link(hub)).OK()
		ben.Redeem(hana.Link(hub)).OK()

		moveTo(ana, "ana@ash.example")
		setCleanup(hana, hub, "INVITE", "REMOVE", "afterSeconds", seconds(oneDay))
		w.Advance(30 * oneDay)
		hasRoles(w, hub, ana.ID, "Admin", "Member")
		hasRoles(w, hub, olga.ID, "Moderator", "Member")
		hasRoles(w, hub, ben.ID)
	})
}

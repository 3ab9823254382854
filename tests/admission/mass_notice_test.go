package admission

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// crowdSize is more than one batch of the sweep that warns.
const crowdSize = 22

func crowdAt(w *kithtest.World, domain string) (crowd []*kithtest.Actor) {
	for i := range crowdSize {
		crowd = append(crowd, w.User(fmt.Sprintf("guest%d@%s", i, domain)))
	}
	return crowd
}

func subjectsMailedTo(w *kithtest.World, smtp *mailtest.Server, who *kithtest.Actor) (subjects []string) {
	w.AwaitJobs()
	for _, m := range smtp.Messages() {
		if slices.Contains(m.To, who.Email) {
			subjects = append(subjects, m.Subject)
		}
	}
	return subjects
}

func TestAnAdminHearsOnceOfAllWhoEndOnOneDate(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, late, other := w.User("hana"), w.User("late"), w.User("other")
		hub, crowd := hana.Hub("harbour"), crowdAt(w, "oak.example")
		for i, guest := range crowd {
			steps.EnrolFor(hub, guest, 8*kithtest.OneDay+time.Duration(i)*time.Second)
		}
		steps.EnrolFor(hub, late, 8*kithtest.OneDay+time.Hour)
		steps.EnrolFor(hub, other, 9*kithtest.OneDay)

		w.Advance(kithtest.OneDay + time.Minute)
		w.RunChores()
		const all = "22 memberships of harbour end on 15 January 2030 (UTC), among them"
		steps.Hears(hana, 1, all)
		steps.Hears(crowd[0], 1, "Your membership of harbour ends on 15 January 2030 at 12:00 UTC.")
		if got := subjectsMailedTo(w, smtp, hana); len(got) != 1 || !strings.HasPrefix(got[0], all) {
			t.Errorf("the admin was mailed %q", got)
		}

		// A later sweep adds to the notice, and counts nobody twice.
		w.Advance(time.Hour)
		steps.ExtendMembership(hana, hub, crowd[0].ID, w.In(7*kithtest.OneDay-time.Minute)).OK()
		w.RunChores()
		steps.Hears(hana, 1, "23 memberships of harbour end")
		if got := subjectsMailedTo(w, smtp, hana); len(got) != 1 {
			t.Errorf("the admin was mailed %q", got)
		}

		w.Advance(kithtest.OneDay)
		w.RunChores()
		kithtest.Same(t, steps.News(hana), "other's membership of harbour ends on 16 January 2030 at 12:00 UTC.")
		w.Advance(7 * kithtest.OneDay)
		w.RunChores()
		hana.Do(`{ me { notifications { totalCount } } }`).Is("me.notifications.totalCount", 2)
	})
}

func TestOnlyThoseWhoHoldGrantHearThatAnotherMembershipEnds(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, chosen, plain, denied := w.User("hana"), w.User("chosen"), w.User("plain"), w.User("denied")
		hub := hana.Hub("harbour")
		hana.Bring(hub, chosen, "Member")
		hana.Bring(hub, plain, "Member")
		hana.Bring(hub, denied, "Admin")
		onlyChosen := kithtest.When(`user.nameID == "chosen"`, kithtest.Allow("GRANT"))
		steps.CreatePolicy(hana, hub, kithtest.V{"memberOf": []string{hub}}, onlyChosen).OK()
		steps.CreatePolicy(hana, hub, kithtest.V{"name": "No granting", "userIDs": []string{denied.ID}}, kithtest.Deny("GRANT")).OK()
		steps.EnrolFor(hub, w.User("guest"), 8*kithtest.OneDay)

		w.Advance(kithtest.OneDay + time.Minute)
		w.RunChores()
		const reminder = "guest's membership of harbour ends"
		steps.Hears(hana, 1, reminder)
		steps.Hears(chosen, 1, reminder)
		steps.Hears(plain, 0, reminder)
		steps.Hears(denied, 0, reminder)
	})
}

func TestANoticeThatGrowsIsStreamedAgain(t *testing.T) {
	kithtest.OverBothStreams(t, func(_ *testing.T, w *kithtest.World, open kithtest.StreamOpener) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		steps.EnrolFor(hub, w.User("early"), 8*kithtest.OneDay)
		steps.EnrolFor(hub, w.User("late"), 8*kithtest.OneDay+time.Hour)
		notifications := open(hana, "notificationReceived { id text }")

		w.Advance(kithtest.OneDay + time.Minute)
		w.RunChores()
		first := notifications.Next().OK().Is("it.text", "early's membership of harbour ends on 15 January 2030 at 12:00 UTC.")
		w.Advance(time.Hour)
		w.RunChores()
		notifications.Next().OK().Is("it.id", first.Str("it.id")).
			Is("it.text", "2 memberships of harbour end on 15 January 2030 (UTC), among them early's.")
	})
}

func TestEveryOtherMassEventIsOneNoticeToo(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, crowd := w.User("hana"), crowdAt(w, "larch.example")[:3]
		larch, review := hana.Hub("larch"), hana.Hub("review")
		steps.SetTopic(hana, larch, "NEW_MEMBERS", true).OK()
		steps.SetCleanup(hana, larch, "DOMAIN", "RESTRICT", "atDate", w.In(10*kithtest.OneDay))
		steps.SetCleanup(hana, review, "INVITE", "NOTIFY", "afterSeconds", kithtest.Seconds(9*kithtest.OneDay))
		steps.AttestedDomain(hana, larch, "larch.example", kithtest.V{"autoJoin": true})
		w.RunChores()
		w.AwaitRows("fan_outs", "1 = 1", 0)
		link, moderator := steps.NewLink(hana, review), hana.Role(review, "Moderator")
		for _, guest := range crowd {
			steps.Redeem(guest, link).OK()
			role := kithtest.V{"communityID": review, "contributorID": guest.ID, "roleID": moderator, "expiresAt": w.In(9 * kithtest.OneDay)}
			hana.Mutate("assignRole", "MemberRoleInput", role, "{ id }").OK()
		}
		for range 2 {
			w.Advance(5 * kithtest.OneDay)
			w.RunChores()
		}
		openings := func(sentences []string) []string {
			for i := range sentences {
				sentences[i], _, _ = strings.Cut(sentences[i], ", among them ")
			}
			return sentences
		}
		want := []string{
			"22 people joined larch automatically",
			"22 members' access to larch turns read-only on 17 January 2030 (UTC)",
			"22 members' access to larch has turned read-only",
			"3 temporary roles in review end on 16 January 2030 (UTC)",
			"3 memberships of review came up for review",
		}
		kithtest.Same(t, openings(steps.News(hana)), want...)
		kithtest.Same(t, openings(subjectsMailedTo(w, smtp, hana)), want...)
	})
}

package membership

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

func hasInvitations(viewer *kithtest.Actor, community, status string, want int) {
	viewer.World.T.Helper()
	viewer.Community(community, "invitations(status: "+status+") { totalCount }").Is("community.invitations.totalCount", want)
}

func TestTheManyInvitationsOfSomeoneRemovedAreCancelledAtOnce(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub := hana.Hub("harbour")
		secret, mass := hana.Challenge(hub, "secret", true), fixture.MassIn(w, hub)
		hana.Bring(hub, ana, "Owner")
		mass.Invitations(350, ana.ID, secret, store.At(w.Now().Add(2*time.Hour)))
		mass.Invitations(5, ana.ID, secret, store.At(w.Now().Add(time.Minute)))
		mass.Invitations(7, hana.ID, secret, 0)
		toBen := steps.InviteAs(ana, secret, ben.Email, "Member")
		steps.StandsAs(ben, secret, "INVITATION_PENDING")
		w.Advance(time.Hour)
		removedAt := w.In(0)
		steps.RemoveMember(w.Admin(), hub, ana.ID).OK()
		hasRows(w, 1, "requests", "id = ? AND state = 'OPEN'", toBen)

		cancelled := func(events int64) {
			t.Helper()
			hasInvitations(hana, secret, "OPEN", 7)
			hasInvitations(hana, secret, "CANCELLED", 351)
			hasInvitations(hana, secret, "EXPIRED", 5)
			hana.Community(secret, "invitations(first: 1) { nodes { status closedAt } }").
				Is("community.invitations.nodes.0.status", "CANCELLED").Is("community.invitations.nodes.0.closedAt", removedAt)
			steps.HasStatus(w, toBen, "CANCELLED")
			kithtest.Same(t, steps.OpenInvitations(ben))
			ben.Do(`{ me { notifications { totalCount } } }`).Is("me.notifications.totalCount", 0)
			if ben.Community(secret, "id").Get("community.id").Exists() {
				t.Error("a cancelled invitation shows the challenge")
			}
			ben.Accept(toBen).Fails("REQUEST_CLOSED")
			steps.CancelRequest(hana, toBen).Is("it.status", "CANCELLED")
			hasRows(w, events, "events", "type = 'request.cancelled'")
			hasRows(w, events, "events", "type = 'request.cancelled' AND actor_id = ? AND acted_as_admin", w.Admin().ID)
		}
		cancelled(100)
		hana.Bring(hub, ana, "Owner")
		w.Advance(2 * time.Hour) // They were cancelled before they would have expired.
		cancelled(100)
		kithtest.CutShort(w, "request.cancelled")
		cancelled(200)
		w.RunChores()
		w.RunChores()
		cancelled(351)
		hasRows(w, 0, "withdrawals", "1 = 1")
		hasRows(w, 7, "requests", "state = 'OPEN'")
	})
}

func TestWhatASenderSendsAfterComingBackIsNotWithdrawn(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Admin")
		older := steps.InviteAs(hana, hub, "cy@elm.example", "Member")
		fixture.MassIn(w, hub).Invitations(450, ana.ID, hub, 0)
		first := steps.InviteAs(ana, hub, ben.ID, "Member")
		steps.RemoveMember(hana, hub, ana.ID).OK()
		hana.Bring(hub, ana, "Admin")

		second := ana.Invite(hub, ben.ID).Is("it.0.outcome", "INVITED").Str("it.0.invitation.id")
		ana.Do(kithtest.Mutation("resendInvitation(id: %q) { id }", older)).OK()
		steps.HasStatus(w, first, "CANCELLED")
		hasInvitations(hana, hub, "OPEN", 2)
		kithtest.CutShort(w, "request.cancelled")
		kithtest.Same(t, steps.OpenInvitations(ben), second)

		steps.RemoveMember(hana, hub, ana.ID).OK()
		hasInvitations(hana, hub, "OPEN", 0)
		w.RunChores()
		hasRows(w, 453, "events", "type = 'request.cancelled' AND actor_id = ?", hana.ID)
		hasRows(w, 453, "requests", "state = 'CANCELLED'")
	})
}

func TestJudgingInvitationsCostsTheSameForAnyNumber(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		var costs [][3]kithtest.Cost
		for _, count := range []int{150, 600} {
			hub, ana, ben := hana.Hub(fmt.Sprint("hub", count)), w.User(fmt.Sprint("ana", count)), w.User(fmt.Sprint("ben", count))
			role := steps.NewRole(hana, hub, "Crew", 20, "Member")
			hana.Bring(hub, ana, "Admin")
			hana.Bring(hub, ben, "Admin")
			fixture.MassIn(w, hub).Invitations(count, ana.ID, hub, 0)
			bens := fixture.MassIn(w, hub).Invitations(count, ben.ID, hub, 0)
			colour := kithtest.CostOf(w, func() { steps.UpdateRole(hana, kithtest.V{"id": role, "color": "#336699"}).OK() })
			hasInvitations(hana, hub, "OPEN", 2*count)
			costs = append(costs, [3]kithtest.Cost{
				colour,
				kithtest.CostOf(w, func() { steps.RemoveMember(hana, hub, ana.ID).OK() }),
				kithtest.CostOf(w, func() { steps.CloseAccount(ben) }),
			})
			hasInvitations(hana, hub, "CANCELLED", 2*count)
			hana.Do(kithtest.Query("request(id: %q) { ... on Invitation { message } }", bens[count-1])).Is("request.message", nil)
			w.RunChores()
			hasRows(w, int64(count), "events", "type = 'request.cancelled' AND actor_id = ?", ben.ID)
			hasRows(w, 0, "requests", "sender_id = ? AND note <> ''", ben.ID)
		}
		for i, small := range costs[0] {
			if large := costs[1][i]; large.Rows > small.Rows || large.Statements > small.Statements {
				t.Errorf("the cost of call %d grew from %v to %v", i, small, large)
			}
		}
	})
}

func TestTheQueuedMailOfAWithdrawnInvitationIsNotSent(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Admin")
		fixture.MassIn(w, hub).Invitations(150, ana.ID, hub, store.At(w.Now().Add(time.Hour)))
		sent := fixture.Recipients(w, smtp)
		smtp.Stop()
		invitation := steps.InviteAs(ana, hub, "cy@elm.example", "Member")
		w.AwaitRows("river_job", "queue = 'mail' AND errors IS NOT NULL", 1)
		steps.RemoveMember(hana, hub, ana.ID).OK()
		smtp.Start()
		kithtest.Same(t, fixture.Recipients(w, smtp), sent...)
		hasRows(w, 1, "requests", "id = ? AND state = 'OPEN'", invitation)
	})
}

package integration

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestStreamOfPrivilegesFollowsWritesTimeAndTokens(t *testing.T) {
	kithtest.OverBothStreams(t, func(t *testing.T, w *kithtest.World, open kithtest.StreamOpener) {
		replica := w.Replica()
		hana, ana := w.User("hana"), w.User("ana").On(replica)
		hub := hana.Hub("harbour")
		privileges := open(ana, "myPrivileges(communityID: %q)", hub)
		kithtest.Same(t, privileges.Next().Strs("it"), "COMMUNITY_APPLY")

		steps.PublishRules(hana, hub, "This changes no privilege, so nothing is sent.")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		kithtest.Same(t, privileges.Next().Strs("it"), "COMMUNITY_APPLY", "COMMUNITY_JOIN")
		ana.Join(hub, ana.Owed(hub)...).OK()
		member := privileges.Next().Strs("it")
		kithtest.Same(t, member, steps.Privileges(ana, hub)...)

		role := kithtest.V{"communityID": hub, "contributorID": ana.ID, "roleID": hana.Role(hub, "Admin"), "expiresAt": w.In(time.Hour)}
		hana.Mutate("assignRole", "MemberRoleInput", role, "{ id }").OK()
		if got := privileges.Next().Strs("it"); !slices.Contains(got, "UPDATE") {
			t.Errorf("an admin holds %v", got)
		}
		w.Advance(time.Hour)
		kithtest.Same(t, privileges.Next().Strs("it"), member...)

		club := hana.Challenge(hub, "club", true)
		hana.Bring(club, ana, "Guest")
		inClub := open(ana, "myPrivileges(communityID: %q)", club)
		kithtest.Same(t, inClub.Next().Strs("it"), "READ", "COMMUNITY_LEAVE")
		steps.RemoveMember(hana, club, ana.ID).OK()
		kithtest.Same(t, inClub.Next().Strs("it"))
		inClub.Ends("NOT_FOUND")

		brief := *ana
		brief.Token = ana.Mutate("createAccessToken", "CreateAccessTokenInput", kithtest.V{"name": "brief", "expiresAt": w.In(time.Minute)}, "{ secret }").Str("it.secret")
		expiring := open(&brief, "myPrivileges(communityID: %q)", hub)
		expiring.Next().OK()
		w.Advance(time.Minute)
		expiring.Ends("UNAUTHENTICATED")

		token := ana.Do(`{ me { accessTokens { nodes { id } } } }`).Str("me.accessTokens.nodes.0.id")
		ana.On(w).Do(kithtest.Mutation("revokeAccessToken(id: %q)", token)).OK()
		privileges.Ends("UNAUTHENTICATED")

		last := open(replica.Anonymous(), "myPrivileges(communityID: %q)", hub)
		kithtest.Same(t, last.Next().Strs("it"))
		replica.Stop()
		last.Ends("UNAVAILABLE")
	})
}

func TestStreamOfEventsResumesAndEndsWithThePrivilege(t *testing.T) {
	kithtest.OverBothStreams(t, func(_ *testing.T, w *kithtest.World, open kithtest.StreamOpener) {
		hana, ana := w.User("hana"), w.User("ana").On(w.Replica())
		hub, other := hana.Hub("harbour"), hana.Hub("other")
		hana.Bring(hub, ana, "Admin")

		events := open(ana, "communityEvents(communityID: %q) { id type actor { id } community { id } }", hub)
		steps.PublishRules(hana, other, "Not this hub's business.")
		challenge := hana.Challenge(hub, "shore-power", true)
		seen := events.Next().Is("it.type", "community.created").Is("it.actor.id", hana.ID).Is("it.community.id", challenge).Str("it.id")
		events.Close()
		ana.World.Await("the stream to be let go", func() bool { return ana.World.App.Watcher.Open() == 0 })

		// More than one batch is missed, and more comes while it catches up.
		var invitees []string
		for i := range 120 {
			invitees = append(invitees, fmt.Sprintf("guest%d@elm.example", i))
		}
		hana.Invite(challenge, invitees...).OK()
		events = open(ana, "communityEvents(communityID: %q, after: %q) { id }", hub, seen)
		steps.PublishRules(hana, hub, "Be kind.")
		log := hana.Community(hub, "auditLog(first: 500) { nodes { id } }").Strs("community.auditLog.nodes.#.id")
		for _, id := range slices.Backward(log[:slices.Index(log, seen)]) {
			events.Next().OK().Is("it.id", id)
		}

		steps.RemoveMember(hana, hub, ana.ID).OK()
		events.Ends("FORBIDDEN")

		open(w.Admin(), `communityEvents(communityID: %q, after: "0") { type }`, challenge).Next().OK().Is("it.type", "community.created")
		for _, after := range []string{"yesterday", "-1", "999999"} {
			open(hana, "communityEvents(communityID: %q, after: %q) { id }", hub, after).Ends("BAD_USER_INPUT")
		}
		open(hana, "noSuchField").Ends("BAD_USER_INPUT")
		open(hana, "__typename").Ends("BAD_USER_INPUT")
		open(hana, "myPrivileges(communityID: %q) @skip(if: true)", hub).Ends("BAD_USER_INPUT")
		open(hana, "myPrivileges(communityID: %q) again: myPrivileges(communityID: %q)", hub, hub).Ends("BAD_USER_INPUT")
	})
}

func TestStreamOfNotificationsHasTheViewersNewOnesAlone(t *testing.T) {
	kithtest.OverBothStreams(t, func(_ *testing.T, w *kithtest.World, open kithtest.StreamOpener) {
		hana, ben, ana := w.User("hana"), w.User("ben"), w.User("ana").On(w.Replica())
		hana.Invite(hana.Hub("earlier"), ana.ID).OK()
		notifications := open(ana, "notificationReceived { request { id } }")
		for _, name := range []string{"harbour", "commons"} {
			hub := hana.Hub(name)
			hana.Invite(hub, ben.ID).OK()
			invitation := hana.Invite(hub, ana.ID).Str("it.0.invitation.id")
			notifications.Next().OK().Is("it.request.id", invitation)
		}
	})
}

func TestStreamsEventTypesAreAllInTheManual(t *testing.T) {
	t.Parallel()
	manual, err := os.ReadFile("../../docs/integrating.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range webhooks.EventTypes() {
		if !strings.Contains(string(manual), "`"+name+"`") {
			t.Errorf("docs/integrating.md lacks %s. Add it or, if it happens in no community, list it in internal/area/webhooks/source.go.", name)
		}
	}
}

package tests

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// A sharingCast is a group with two Owners, an Admin and three members, and an outsider.
type sharingCast struct {
	t                                    *testing.T
	group                                string
	hana, oli, ada, mia, max, ned, stray *kithtest.Actor
}

// sharingNews is who should have heard what.
type sharingNews map[*kithtest.Actor]string

func newSharingCast(t *testing.T, w *kithtest.World) *sharingCast {
	t.Helper()
	c := &sharingCast{
		t: t, hana: w.User("hana"), oli: w.User("oli"), ada: w.User("ada"),
		mia: w.User("mia"), max: w.User("max"), ned: w.User("ned"), stray: w.User("stray"),
	}
	c.group = c.hana.Group("Lab")
	c.hana.Bring(c.group, c.oli, "Owner")
	c.hana.Bring(c.group, c.ada, "Admin")
	for _, member := range []*kithtest.Actor{c.mia, c.max, c.ned} {
		c.hana.Bring(c.group, member, "Member")
	}
	c.catchUp()
	return c
}

func (c *sharingCast) everyone() []*kithtest.Actor {
	return []*kithtest.Actor{c.hana, c.oli, c.ada, c.mia, c.max, c.ned, c.stray}
}

func (c *sharingCast) catchUp() {
	for _, person := range c.everyone() {
		person.Do(`mutation { markNotificationsRead }`).OK()
	}
}

// told checks what is new in every feed, and so also who was told nothing.
func (c *sharingCast) told(news sharingNews) {
	c.t.Helper()
	for _, person := range c.everyone() {
		got, want := person.News(), news[person]
		if len(got) > 1 || len(got) == 1 && got[0] != want || len(got) == 0 && want != "" {
			c.t.Errorf("%s was told %q, not %q", person.Email, got, want)
		}
	}
}

func (c *sharingCast) has(resources ...string) {
	c.t.Helper()
	kithtest.Same(c.t, c.ned.Community(c.group, "resources { nodes { id } }").Strs("community.resources.nodes.#.id"), resources...)
}

// workspace makes one whose admins are mia, max and the outsider, and which ada reads.
func (c *sharingCast) workspace() string {
	resource := c.mia.Workspace("Samples")
	c.mia.SetAccess(resource, c.max, "ADMIN").OK()
	c.mia.SetAccess(resource, c.stray, "ADMIN").OK()
	c.mia.SetAccess(resource, c.ada, "READ").OK()
	return resource
}

func sharingStatus(viewer *kithtest.Actor, request string) kithtest.Result {
	return viewer.Do(`query($id: ID!) { request(id: $id) { status } }`, kithtest.V{"id": request}).OK()
}

const (
	sharingCame = "Samples is now shared with Lab."
	sharingWent = "Samples is no longer shared with Lab."
)

func TestSharingAttachesAtOnceForBothSidesAndEitherDetaches(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		resource := c.workspace()
		c.mia.SetAccess(resource, c.ned, "READ").OK()

		c.ned.Attach(c.group, resource).Fails("FORBIDDEN")   // A member who only reads it.
		c.stray.Attach(c.group, resource).Fails("FORBIDDEN") // Its admin, but no member.
		c.hana.Attach(c.group, resource).Fails("NOT_FOUND")  // UPDATE, and no access.
		c.has()
		c.told(nil)

		c.mia.SetAccess(resource, c.ada, "ADMIN").OK()
		c.ada.Attach(c.group, resource).OK().Is("it", kithtest.V{"resource": kithtest.V{"id": resource}, "request": nil})
		c.has(resource)
		c.told(sharingNews{c.hana: sharingCame, c.oli: sharingCame, c.mia: sharingCame, c.max: sharingCame, c.stray: sharingCame})
		c.ada.Attach(c.group, resource).OK().Is("it.resource.id", resource)
		c.told(nil)

		// Seeing it through one group is no right to ask for it in another.
		c.hana.Attach(c.hana.Group("Other"), resource).Fails("FORBIDDEN")
		private := c.stray.Group("Private")
		c.stray.Attach(private, resource).OK()
		groups := func(viewer *kithtest.Actor) []string {
			return viewer.Do(`query($id: ID) { groups(resourceID: $id) { nodes { id } } }`, kithtest.V{"id": resource}).Strs("groups.nodes.#.id")
		}
		kithtest.Same(t, groups(c.mia), c.group, private)
		kithtest.Same(t, groups(c.ned), c.group)
		kithtest.Same(t, groups(w.Anonymous()))
		c.catchUp()

		c.ned.Detach(c.group, resource).Fails("FORBIDDEN")
		c.stray.Detach(c.group, resource).OK()
		c.told(sharingNews{c.hana: sharingWent, c.oli: sharingWent, c.mia: sharingWent, c.max: sharingWent, c.ada: sharingWent})
		c.stray.Detach(c.group, resource).Fails("NOT_FOUND")
		c.ada.Attach(c.group, resource).OK()
		c.catchUp()
		c.hana.Detach(c.group, resource).OK()
		c.told(sharingNews{c.oli: sharingWent, c.mia: sharingWent, c.max: sharingWent, c.ada: sharingWent, c.stray: sharingWent})
		c.has()
	})
}

func TestSharingAsksTheResourcesAdminsWhoAreMembers(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		foreign := c.stray.Workspace("Foreign")
		c.stray.SetAccess(foreign, c.ada, "READ").OK()
		c.ada.Attach(c.group, foreign).Fails("FORBIDDEN")

		resource := c.workspace()
		ask := func() string {
			return c.ada.Attach(c.group, resource).Is("it.resource", nil).Is("it.request.kind", "ASKED_BY_COMMUNITY").Str("it.request.id")
		}
		request := ask()
		const asks = "ada asks you to share Samples with Lab."
		c.told(sharingNews{c.mia: asks, c.max: asks})
		c.ada.Attach(c.group, resource).Fails("ALREADY_EXISTS")
		c.hana.Accept(request).Fails("FORBIDDEN")
		c.mia.Cancel(request).Fails("FORBIDDEN")
		for _, other := range []*kithtest.Actor{c.stray, c.ned} {
			other.Accept(request).Fails("NOT_FOUND")
			other.Do(`{ me { resourceRequests { totalCount } } }`).Is("me.resourceRequests.totalCount", 0)
		}
		c.max.Do(`{ me { resourceRequests(status: OPEN) { nodes { canDecide canCancel resource { displayName } } } } }`).
			Is("me.resourceRequests.nodes", []kithtest.V{{"canDecide": true, "canCancel": false, "resource": kithtest.V{"displayName": "Samples"}}})

		c.mia.Deny(request, "Not yet.").OK()
		const denied = "The request to share Samples with Lab was denied. Reason: Not yet."
		c.told(sharingNews{c.ada: denied, c.max: denied})
		c.max.Accept(request).Fails("REQUEST_CLOSED")

		c.hana.Cancel(ask()).OK()
		c.told(nil)

		request = ask()
		c.catchUp()
		c.max.Accept(request).OK()
		c.has(resource)
		c.told(sharingNews{
			c.ada: "The request to share Samples with Lab was accepted.", c.hana: sharingCame, c.oli: sharingCame, c.mia: sharingCame, c.stray: sharingCame,
		})
		c.hana.Community(c.group, "resourceRequests { nodes { status } }").Is("community.resourceRequests.nodes.#.status", []string{"ACCEPTED", "CANCELLED", "DENIED"})
	})
}

func TestSharingOffersToTheHoldersOfUpdate(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		resource := c.workspace()
		offer := func() string {
			return c.mia.Attach(c.group, resource).Is("it.request.kind", "OFFERED_TO_COMMUNITY").Str("it.request.id")
		}
		request := offer()
		const offers = "mia offers to share Samples with Lab."
		c.told(sharingNews{c.hana: offers, c.oli: offers, c.ada: offers})
		c.oli.Do(`{ me { resourceRequests { nodes { id } } notifications(first: 1) { nodes { request { id } } } } }`).
			Is("me.resourceRequests.nodes.#.id", []string{request}).Is("me.notifications.nodes.0.request.id", request)
		c.mia.Accept(request).Fails("FORBIDDEN")
		c.hana.Cancel(request).Fails("FORBIDDEN")
		sharingStatus(c.stray, request).Is("request", nil)
		c.has()

		c.hana.Deny(request, "").OK()
		c.told(sharingNews{c.mia: "The request to share Samples with Lab was denied."})

		request = offer()
		c.catchUp()
		c.hana.Accept(request).OK()
		c.hana.Accept(request).OK()
		c.has(resource)
		c.told(sharingNews{c.mia: "The request to share Samples with Lab was accepted.", c.oli: sharingCame, c.max: sharingCame, c.stray: sharingCame})

		// Someone who speaks for both sides settles an open request by attaching.
		c.hana.Detach(c.group, resource).OK()
		request = offer()
		w.Admin().Attach(c.group, resource).Is("it.resource.id", resource)
		sharingStatus(c.mia, request).Is("request.status", "ACCEPTED")
	})
}

func TestSharingRequestsCloseWhenTheirGroundsGo(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		resource := c.workspace()
		cancelledBy := func(sender *kithtest.Actor, change func() kithtest.Result) {
			t.Helper()
			request := sender.Attach(c.group, resource).Str("it.request.id")
			change().OK()
			sharingStatus(c.hana, request).Is("request.status", "CANCELLED")
			c.told(nil)
		}
		cancelledBy(c.ada, func() kithtest.Result { return c.mia.SetAccess(resource, c.ada, "NONE") })
		c.mia.SetAccess(resource, c.ada, "READ").OK()
		cancelledBy(c.ada, func() kithtest.Result {
			c.hana.AssignRole(c.group, c.ada.ID, "Member").OK()
			return c.hana.Mutate("removeRole", "MemberRoleInput", kithtest.V{"communityID": c.group, "contributorID": c.ada.ID, "roleID": c.hana.Role(c.group, "Admin")}, "{ id }")
		})
		cancelledBy(c.max, func() kithtest.Result { return c.hana.Remove(c.group, c.max.ID) })
		c.mia.SetAccess(resource, c.oli, "READ").OK()
		cancelledBy(c.oli, func() kithtest.Result { return c.mia.SetAccess(resource, c.mia, "READ") }) // Nobody is left to ask.
		c.stray.SetAccess(resource, c.mia, "ADMIN").OK()
		gone := c.mia
		c.mia = w.User("other")
		cancelledBy(gone, func() kithtest.Result { return gone.Do(mutation(`deleteUser(id: %q)`, gone.ID)) })
	})
}

func TestSharingAnOfferLapsesWithItsMembership(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mia := w.User("hana"), w.User("mia")
		group := hana.Group("Lab")
		input := kithtest.V{"communityID": group, "contributorID": mia.ID, "expiresAt": w.In(time.Hour)}
		w.Admin().Mutate("assignMemberToCommunity", "AssignMemberInput", input, "{ membership { id } }").Str("it.membership.id")
		request := mia.Attach(group, mia.Workspace("Samples")).Str("it.request.id")
		w.Advance(time.Hour)
		hana.Accept(request).Fails("REQUEST_CLOSED")
		w.RunChores()
		sharingStatus(hana, request).Is("request.status", "CANCELLED")
	})
}

func TestSharingAnOfferLapsesWhenItsSenderTurnsReadOnly(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mia := w.User("hana"), w.User("mia")
		group := hana.Group("Lab")
		admitUntil(hana, group, mia, "RESTRICT")
		resource := mia.Workspace("Samples")
		request := mia.Attach(group, resource).Str("it.request.id")
		w.Advance(time.Hour)
		hana.Accept(request).Fails("REQUEST_CLOSED")
		w.RunChores()
		sharingStatus(hana, request).Is("request.status", "CANCELLED")
		mia.Attach(group, resource).Fails("FORBIDDEN")
	})
}

// admitUntil lets someone in by the email list, whose cleanup rule acts after an hour.
func admitUntil(admin *kithtest.Actor, community string, who *kithtest.Actor, action string) {
	admin.World.T.Helper()
	rules := []kithtest.V{{"method": "EMAIL_LIST", "action": action, "afterSeconds": 3600}}
	admin.Mutate("updateAdmission", "UpdateAdmissionInput", kithtest.V{"communityID": community, "cleanupRules": rules}, "{ combineMethod }").OK()
	admin.Do(mutation("addEmailsToList(communityID: %q, text: %q) { added }", community, who.Email)).OK()
	who.Join(community).Is("it.route", "EMAIL_LIST")
}

func TestSharingAResourceIsItsAdminsToManage(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		mia, ned, hana := w.User("mia"), w.User("ned"), w.User("hana")
		create := func(by *kithtest.Actor, kind, externalID string) kithtest.Result {
			return by.Mutate("createResource", "CreateResourceInput", kithtest.V{"type": kind, "displayName": "Mirror", "externalID": externalID}, "{ externalID }")
		}
		create(mia, "workspace", "42").Fails("FORBIDDEN")
		create(w.Admin(), "workspace", "42").Is("it.externalID", "42")
		create(w.Admin(), "workspace", " 42 ").Fails("ALREADY_EXISTS")
		create(w.Admin(), "repository", "42").OK()
		create(mia, " ", "").Fails("BAD_USER_INPUT")

		resource := mia.Workspace("Samples")
		update := func(by *kithtest.Actor, input kithtest.V) kithtest.Result {
			input["id"] = resource
			return by.Mutate("updateResource", "UpdateResourceInput", input, "{ displayName properties }")
		}
		update(mia, kithtest.V{"properties": kithtest.V{"size": 3}}).Is("it.displayName", "Samples")
		update(mia, kithtest.V{"displayName": "Cores"}).Is("it", kithtest.V{"displayName": "Cores", "properties": kithtest.V{"size": 3}})
		update(mia, kithtest.V{"externalID": "43"}).Fails("FORBIDDEN")

		mia.SetAccess(resource, mia, "READ").Fails("LAST_OWNER")
		mia.SetAccess(resource, ned, "READ").OK()
		update(ned, kithtest.V{"displayName": "Mine"}).Fails("FORBIDDEN")
		ned.SetAccess(resource, ned, "ADMIN").Fails("FORBIDDEN")
		ned.Do(`{ me { resources(search: "CORE") { nodes { myAccess } } } }`).Is("me.resources.nodes.#.myAccess", []string{"READ"})
		mia.Do(query(`resource(id: %q) { accessList { nodes { access user { id } } } }`, resource)).
			Is("resource.accessList.nodes.#.access", []string{"ADMIN", "READ"}).Is("resource.accessList.nodes.#.user.id", []string{mia.ID, ned.ID})
		ned.SetAccess(resource, ned, "NONE").Is("it.myAccess", "NONE")
		ned.Do(query(`resource(id: %q) { id }`, resource)).OK().Is("resource", nil)

		group, other := hana.Group("Lab"), hana.Group("Other")
		hana.Bring(group, mia, "Admin")
		hana.Bring(other, mia, "Member")
		mia.Attach(group, resource).OK()
		hana.News()
		request := mia.Attach(other, resource).Str("it.request.id")
		mia.Do(mutation(`deleteResource(id: %q)`, resource)).OK()
		sharingStatus(hana, request).Is("request", nil)
		hana.Community(group, "resources { totalCount }").Is("community.resources.totalCount", 0)
		kithtest.Same(t, hana.News(), "A deleted resource is no longer shared with Lab.")

		own := ned.Workspace("Diary")
		ned.Do(mutation(`deleteUser(id: %q)`, ned.ID)).OK()
		w.Admin().Do(query(`resource(id: %q) { id }`, own)).OK().Is("resource", nil)
	})
}

package sharing

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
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
	c.group = steps.NewGroup(c.hana, "Lab")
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
		got, want := steps.News(person), news[person]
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
	resource := steps.NewWorkspace(c.mia, "Samples")
	steps.SetAccess(c.mia, resource, c.max, "ADMIN").OK()
	steps.SetAccess(c.mia, resource, c.stray, "ADMIN").OK()
	steps.SetAccess(c.mia, resource, c.ada, "READ").OK()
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
		steps.SetAccess(c.mia, resource, c.ned, "READ").OK()

		steps.Attach(c.ned, c.group, resource).Fails("FORBIDDEN")   // A member who only reads it.
		steps.Attach(c.stray, c.group, resource).Fails("FORBIDDEN") // Its admin, but no member.
		steps.Attach(c.hana, c.group, resource).Fails("NOT_FOUND")  // UPDATE, and no access.
		c.has()
		c.told(nil)

		steps.SetAccess(c.mia, resource, c.ada, "ADMIN").OK()
		steps.Attach(c.ada, c.group, resource).OK().Is("it", kithtest.V{"resource": kithtest.V{"id": resource}, "request": nil})
		c.has(resource)
		c.told(sharingNews{c.hana: sharingCame, c.oli: sharingCame, c.mia: sharingCame, c.max: sharingCame, c.stray: sharingCame})
		steps.Attach(c.ada, c.group, resource).OK().Is("it.resource.id", resource)
		c.told(nil)

		// Seeing it through one group is no right to ask for it in another.
		steps.Attach(c.hana, steps.NewGroup(c.hana, "Other"), resource).Fails("FORBIDDEN")
		private := steps.NewGroup(c.stray, "Private")
		steps.Attach(c.stray, private, resource).OK()
		groups := func(viewer *kithtest.Actor) []string {
			return viewer.Do(`query($id: ID) { groups(resourceID: $id) { nodes { id } } }`, kithtest.V{"id": resource}).Strs("groups.nodes.#.id")
		}
		kithtest.Same(t, groups(c.mia), c.group, private)
		kithtest.Same(t, groups(c.ned), c.group)
		kithtest.Same(t, groups(w.Anonymous()))
		c.catchUp()

		steps.Detach(c.ned, c.group, resource).Fails("FORBIDDEN")
		steps.Detach(c.stray, c.group, resource).OK()
		c.told(sharingNews{c.hana: sharingWent, c.oli: sharingWent, c.mia: sharingWent, c.max: sharingWent, c.ada: sharingWent})
		steps.Detach(c.stray, c.group, resource).Fails("NOT_FOUND")
		steps.Attach(c.ada, c.group, resource).OK()
		c.catchUp()
		steps.Detach(c.hana, c.group, resource).OK()
		c.told(sharingNews{c.oli: sharingWent, c.mia: sharingWent, c.max: sharingWent, c.ada: sharingWent, c.stray: sharingWent})
		c.has()
	})
}

func TestSharingAsksTheResourcesAdminsWhoAreMembers(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		foreign := steps.NewWorkspace(c.stray, "Foreign")
		steps.SetAccess(c.stray, foreign, c.ada, "READ").OK()
		steps.Attach(c.ada, c.group, foreign).Fails("FORBIDDEN")

		resource := c.workspace()
		ask := func() string {
			return steps.Attach(c.ada, c.group, resource).Is("it.resource", nil).Is("it.request.kind", "ASKED_BY_COMMUNITY").Str("it.request.id")
		}
		request := ask()
		const asks = "ada asks you to share Samples with Lab."
		c.told(sharingNews{c.mia: asks, c.max: asks})
		steps.Attach(c.ada, c.group, resource).Fails("ALREADY_EXISTS")
		c.hana.Accept(request).Fails("FORBIDDEN")
		steps.CancelRequest(c.mia, request).Fails("FORBIDDEN")
		for _, other := range []*kithtest.Actor{c.stray, c.ned} {
			other.Accept(request).Fails("NOT_FOUND")
			other.Do(`{ me { resourceRequests { totalCount } } }`).Is("me.resourceRequests.totalCount", 0)
		}
		c.max.Do(`{ me { resourceRequests(status: OPEN) { nodes { canDecide canCancel resource { displayName } } } } }`).
			Is("me.resourceRequests.nodes", []kithtest.V{{"canDecide": true, "canCancel": false, "resource": kithtest.V{"displayName": "Samples"}}})

		steps.DenyRequest(c.mia, request, "Not yet.").OK()
		const denied = "The request to share Samples with Lab was denied. Reason: Not yet."
		c.told(sharingNews{c.ada: denied, c.max: denied})
		c.max.Accept(request).Fails("REQUEST_CLOSED")

		steps.CancelRequest(c.hana, ask()).OK()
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
			return steps.Attach(c.mia, c.group, resource).Is("it.request.kind", "OFFERED_TO_COMMUNITY").Str("it.request.id")
		}
		request := offer()
		const offers = "mia offers to share Samples with Lab."
		c.told(sharingNews{c.hana: offers, c.oli: offers, c.ada: offers})
		c.oli.Do(`{ me { resourceRequests { nodes { id } } notifications(first: 1) { nodes { request { id } } } } }`).
			Is("me.resourceRequests.nodes.#.id", []string{request}).Is("me.notifications.nodes.0.request.id", request)
		c.mia.Accept(request).Fails("FORBIDDEN")
		steps.CancelRequest(c.hana, request).Fails("FORBIDDEN")
		sharingStatus(c.stray, request).Is("request", nil)
		c.has()

		steps.DenyRequest(c.hana, request, "").OK()
		c.told(sharingNews{c.mia: "The request to share Samples with Lab was denied."})

		request = offer()
		c.catchUp()
		c.hana.Accept(request).OK()
		c.hana.Accept(request).OK()
		c.has(resource)
		c.told(sharingNews{c.mia: "The request to share Samples with Lab was accepted.", c.oli: sharingCame, c.max: sharingCame, c.stray: sharingCame})

		// Someone who speaks for both sides settles an open request by attaching.
		steps.Detach(c.hana, c.group, resource).OK()
		request = offer()
		steps.Attach(w.Admin(), c.group, resource).Is("it.resource.id", resource)
		sharingStatus(c.mia, request).Is("request.status", "ACCEPTED")
	})
}

func TestSharingRequestsCloseWhenTheirGroundsGo(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		c := newSharingCast(t, w)
		resource := c.workspace()
		cancelledBy := func(sender *kithtest.Actor, change func() kithtest.Result) {
			t.Helper()
			request := steps.Attach(sender, c.group, resource).Str("it.request.id")
			change().OK()
			sharingStatus(c.hana, request).Is("request.status", "CANCELLED")
			c.told(nil)
		}
		cancelledBy(c.ada, func() kithtest.Result { return steps.SetAccess(c.mia, resource, c.ada, "NONE") })
		steps.SetAccess(c.mia, resource, c.ada, "READ").OK()
		cancelledBy(c.ada, func() kithtest.Result {
			steps.AssignRole(c.hana, c.group, c.ada.ID, "Member").OK()
			return c.hana.Mutate("removeRole", "MemberRoleInput", kithtest.V{"communityID": c.group, "contributorID": c.ada.ID, "roleID": c.hana.Role(c.group, "Admin")}, "{ id }")
		})
		cancelledBy(c.max, func() kithtest.Result { return steps.RemoveMember(c.hana, c.group, c.max.ID) })
		steps.SetAccess(c.mia, resource, c.oli, "READ").OK()
		cancelledBy(c.oli, func() kithtest.Result { return steps.SetAccess(c.mia, resource, c.mia, "READ") }) // Nobody is left to ask.
		steps.SetAccess(c.stray, resource, c.mia, "ADMIN").OK()
		gone := c.mia
		c.mia = w.User("other")
		cancelledBy(gone, func() kithtest.Result { return gone.Do(kithtest.Mutation(`deleteUser(id: %q)`, gone.ID)) })
	})
}

func TestSharingAnOfferLapsesWithItsMembership(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mia := w.User("hana"), w.User("mia")
		group := steps.NewGroup(hana, "Lab")
		input := kithtest.V{"communityID": group, "contributorID": mia.ID, "expiresAt": w.In(time.Hour)}
		w.Admin().Mutate("assignMemberToCommunity", "AssignMemberInput", input, "{ membership { id } }").Str("it.membership.id")
		request := steps.Attach(mia, group, steps.NewWorkspace(mia, "Samples")).Str("it.request.id")
		w.Advance(time.Hour)
		hana.Accept(request).Fails("REQUEST_CLOSED")
		w.RunChores()
		sharingStatus(hana, request).Is("request.status", "CANCELLED")
	})
}

func TestSharingAnOfferLapsesWhenItsSenderTurnsReadOnly(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mia := w.User("hana"), w.User("mia")
		group := steps.NewGroup(hana, "Lab")
		steps.AdmitUntil(hana, group, mia, "RESTRICT")
		resource := steps.NewWorkspace(mia, "Samples")
		request := steps.Attach(mia, group, resource).Str("it.request.id")
		w.Advance(time.Hour)
		hana.Accept(request).Fails("REQUEST_CLOSED")
		w.RunChores()
		sharingStatus(hana, request).Is("request.status", "CANCELLED")
		steps.Attach(mia, group, resource).Fails("FORBIDDEN")
	})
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

		resource := steps.NewWorkspace(mia, "Samples")
		update := func(by *kithtest.Actor, input kithtest.V) kithtest.Result {
			input["id"] = resource
			return by.Mutate("updateResource", "UpdateResourceInput", input, "{ displayName properties }")
		}
		update(mia, kithtest.V{"properties": kithtest.V{"size": 3}}).Is("it.displayName", "Samples")
		update(mia, kithtest.V{"displayName": "Cores"}).Is("it", kithtest.V{"displayName": "Cores", "properties": kithtest.V{"size": 3}})
		update(mia, kithtest.V{"externalID": "43"}).Fails("FORBIDDEN")

		steps.SetAccess(mia, resource, mia, "READ").Fails("LAST_OWNER")
		steps.SetAccess(mia, resource, ned, "READ").OK()
		update(ned, kithtest.V{"displayName": "Mine"}).Fails("FORBIDDEN")
		steps.SetAccess(ned, resource, ned, "ADMIN").Fails("FORBIDDEN")
		ned.Do(`{ me { resources(search: "CORE") { nodes { myAccess } } } }`).Is("me.resources.nodes.#.myAccess", []string{"READ"})
		mia.Do(kithtest.Query(`resource(id: %q) { accessList { nodes { access user { id } } } }`, resource)).
			Is("resource.accessList.nodes.#.access", []string{"ADMIN", "READ"}).Is("resource.accessList.nodes.#.user.id", []string{mia.ID, ned.ID})
		steps.SetAccess(ned, resource, ned, "NONE").Is("it.myAccess", "NONE")
		ned.Do(kithtest.Query(`resource(id: %q) { id }`, resource)).OK().Is("resource", nil)

		group, other := steps.NewGroup(hana, "Lab"), steps.NewGroup(hana, "Other")
		hana.Bring(group, mia, "Admin")
		hana.Bring(other, mia, "Member")
		steps.Attach(mia, group, resource).OK()
		steps.News(hana)
		request := steps.Attach(mia, other, resource).Str("it.request.id")
		mia.Do(kithtest.Mutation(`deleteResource(id: %q)`, resource)).OK()
		sharingStatus(hana, request).Is("request", nil)
		hana.Community(group, "resources { totalCount }").Is("community.resources.totalCount", 0)
		kithtest.Same(t, steps.News(hana), "A deleted resource is no longer shared with Lab.")

		own := steps.NewWorkspace(ned, "Diary")
		ned.Do(kithtest.Mutation(`deleteUser(id: %q)`, ned.ID)).OK()
		w.Admin().Do(kithtest.Query(`resource(id: %q) { id }`, own)).OK().Is("resource", nil)
	})
}

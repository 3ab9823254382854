package steps

import "github.com/kith-server/kith/internal/dev/kithtest"

// InviteAs invites an ID or an address with the role of that name, and returns the invitation's ID.
func InviteAs(by *kithtest.Actor, community, invitee, role string, terms ...kithtest.V) string {
	by.World.T.Helper()
	input := kithtest.V{"communityID": community, "invitees": []string{invitee}, "roleID": by.World.Admin().Role(community, role)}
	return by.Mutate("inviteToCommunity", "InviteInput", kithtest.With(input, kithtest.With(terms...)), "{ invitation { id } }").Str("it.0.invitation.id")
}

// OpenInvitations returns the IDs of the invitations that await the viewer's answer.
func OpenInvitations(viewer *kithtest.Actor) []string {
	viewer.World.T.Helper()
	return viewer.Do(`{ me { invitations(status: OPEN) { nodes { id } } } }`).Strs("me.invitations.nodes.#.id")
}

// DenyRequest denies a request.
func DenyRequest(actor *kithtest.Actor, request, reason string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!, $reason: String) { it: denyRequest(id: $id, reason: $reason) { status reason } }`, kithtest.V{"id": request, "reason": reason})
}

// CancelRequest cancels a request.
func CancelRequest(actor *kithtest.Actor, request string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!) { it: cancelRequest(id: $id) { status } }`, kithtest.V{"id": request})
}

// RequestStatus returns the status of a request that the viewer can see.
func RequestStatus(viewer *kithtest.Actor, id string) string {
	viewer.World.T.Helper()
	return viewer.Do(kithtest.Query(`request(id: %q) { status }`, id)).Str("request.status")
}

// HasStatus fails the test unless a request has the status.
func HasStatus(w *kithtest.World, request, status string) {
	w.T.Helper()
	kithtest.Same(w.T, []string{RequestStatus(w.Admin(), request)}, status)
}

package tests

import "github.com/kith-server/kith/internal/kithtest"

func saveTemplate(by *kithtest.Actor, community string, terms kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("saveInviteLinkTemplate", "InviteLinkTemplateInput", kithtest.With(kithtest.V{"communityID": community}, terms), "{ id }")
}

func revokeLink(by *kithtest.Actor, id string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(mutation("it: revokeInviteLink(id: %q) { status isRevoked }", id))
}

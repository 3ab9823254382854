package steps

import "github.com/kith-server/kith/internal/dev/kithtest"

// Ban bans a contributor.
func Ban(actor *kithtest.Actor, community, contributor string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Mutate("banMember", "MemberInput", kithtest.V{"communityID": community, "contributorID": contributor}, "")
}

// Unban lifts a ban.
func Unban(actor *kithtest.Actor, community, contributor string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Mutate("unbanMember", "MemberInput", kithtest.V{"communityID": community, "contributorID": contributor}, "")
}

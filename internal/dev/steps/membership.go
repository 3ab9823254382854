package steps

import (
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// PublishRules publishes a version of a community's rules, and returns its ID.
func PublishRules(actor *kithtest.Actor, community, text string) string {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!, $text: String!) { it: publishCommunityRules(communityID: $id, text: $text) { id } }`,
		kithtest.V{"id": community, "text": text}).Str("it.id")
}

// Status returns the actor's membership status in a community that they can see.
func Status(actor *kithtest.Actor, community string) string {
	actor.World.T.Helper()
	return actor.Community(community, "myMembershipStatus").Str("community.myMembershipStatus")
}

// StandsAs fails the test unless the actor has that membership status.
func StandsAs(who *kithtest.Actor, community, status string) {
	who.World.T.Helper()
	who.Community(community, "myMembershipStatus").Is("community.myMembershipStatus", status)
}

// SeatOf reads the actor's own membership. It is at "community.it", and the look counts as a visit.
func SeatOf(who *kithtest.Actor, community string) kithtest.Result {
	who.World.T.Helper()
	return who.Community(community, "it: myMembership { route expiresAt external restricted restrictsAt roles { name } }").OK()
}

// Members returns the IDs of a community's members.
func Members(actor *kithtest.Actor, community string) []string {
	actor.World.T.Helper()
	return actor.Community(community, "members(first: 500) { nodes { contributor { id } } }").Strs("community.members.nodes.#.contributor.id")
}

// Events returns the types of a community's events, newest first.
func Events(actor *kithtest.Actor, community string) []string {
	actor.World.T.Helper()
	return actor.Community(community, "auditLog(first: 500) { nodes { type } }").Strs("community.auditLog.nodes.#.type")
}

// AssignMember calls assignMemberToCommunity.
func AssignMember(by *kithtest.Actor, input kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("assignMemberToCommunity", "AssignMemberInput", input, "{ membership { route expiresAt roles { name } } invitation { id role { name } } }")
}

// EnrolFor adds a member as platform admin, for a time or with zero for good.
func EnrolFor(community string, who *kithtest.Actor, d time.Duration) {
	w := who.World
	w.T.Helper()
	input := kithtest.V{"communityID": community, "contributorID": who.ID}
	if d != 0 {
		input["expiresAt"] = w.In(d)
	}
	w.Admin().Mutate("assignMemberToCommunity", "AssignMemberInput", input, "{ membership { id } }").Str("it.membership.id")
}

// ExtendMembership gives a membership a new end, or none for nil.
func ExtendMembership(actor *kithtest.Actor, community, contributor string, end any) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($input: MemberInput!, $end: Time) { it: extendMembership(input: $input, expiresAt: $end) { expiresAt restricted restrictsAt } }`,
		kithtest.V{"input": kithtest.V{"communityID": community, "contributorID": contributor}, "end": end})
}

// RemoveMember removes a member.
func RemoveMember(actor *kithtest.Actor, community, contributor string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Mutate("removeMemberFromCommunity", "MemberInput", kithtest.V{"communityID": community, "contributorID": contributor}, "")
}

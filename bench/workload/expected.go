package workload

import "slices"

// Answer is the five privileges that a question asks about.
type Answer struct {
	Read, Grant, Apply, Join, Leave bool
}

// Expected returns the right answer to a question.
//
// The usual rules for a relationship engine are
//
//	grant = admin + parent->admin
//	read  = member + parent->member + grant
//	apply = applicant + parent->member
//	join  = joiner + grant
//	leave = member + grant
//
// They differ from Kith's, or leave room to, for four kinds of question. Expected
// and the peers' models follow Kith in each:
//
//   - A hub's member asking about one of its challenges may apply only while the
//     hub takes applications. "parent->member" would always allow it.
//   - Where members may join challenges, they hold join on the hub too, since that
//     rule is set on the hub and inherited.
//   - An admin is also a member, and so may apply wherever members may.
//   - Kith hides a challenge from someone with no privilege on it. Its null stands
//     for the zero Answer.
func (w *Workload) Expected(q Question) Answer {
	user, hub := w.Users[q.User], w.Hubs[q.Hub()]
	admin := hub.Admin == q.User
	inHub := slices.Contains(user.Hubs[:], q.Hub())
	joinsAsMember := inHub && hub.MembersJoinChallenges

	if q.Community.Kind == KindHub {
		return Answer{
			Read:  inHub,
			Grant: admin,
			Apply: hub.ApplicationsAllowed,
			Join:  admin || joinsAsMember || user.Organization == hub.JoinFromOrganization,
			Leave: inHub,
		}
	}
	inChallenge := slices.Contains(user.Challenges[:], q.Community.Index)
	return Answer{
		Read:  inHub || inChallenge,
		Grant: admin,
		Apply: inHub && hub.ApplicationsAllowed,
		Join:  admin || joinsAsMember,
		Leave: admin || inChallenge,
	}
}

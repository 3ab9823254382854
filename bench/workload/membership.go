package workload

import (
	"iter"
	"strconv"
)

// Kind is a kind of community.
type Kind string

// The kinds of community in the workload.
const (
	KindOrganization Kind = "organization"
	KindHub          Kind = "hub"
	KindChallenge    Kind = "challenge"
)

// Community is an organization, a hub or a challenge.
type Community struct {
	Kind  Kind
	Index int
}

// String returns a name such as "hub-12", unique within the workload.
func (c Community) String() string { return string(c.Kind) + "-" + strconv.Itoa(c.Index) }

// Membership says that a user is in a community, as its admin or a plain member.
type Membership struct {
	User      int
	Community Community
	Admin     bool
}

// Memberships yields every membership, six for each user.
func (w *Workload) Memberships() iter.Seq[Membership] {
	return func(yield func(Membership) bool) {
		for n, u := range w.Users {
			if !yield(Membership{User: n, Community: Community{KindOrganization, u.Organization}}) {
				return
			}
			for _, h := range u.Hubs {
				if !yield(Membership{User: n, Community: Community{KindHub, h}, Admin: w.Hubs[h].Admin == n}) {
					return
				}
			}
			for _, c := range u.Challenges {
				if !yield(Membership{User: n, Community: Community{KindChallenge, c}}) {
					return
				}
			}
		}
	}
}

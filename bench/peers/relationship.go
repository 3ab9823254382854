package peers

import (
	"iter"
	"strconv"

	"github.com/kith-server/kith/bench/workload"
)

// relationship is one fact, in the form that both peers store.
type relationship struct {
	object   object
	relation string
	subject  object
	// subjectRelation, if set, makes the subject all who have that relation to it.
	subjectRelation string
}

type object struct{ kind, id string }

var everyone = object{"user", "*"}

func userObject(n int) object { return object{"user", strconv.Itoa(n)} }

func communityObject(c workload.Community) object {
	if c.Kind == workload.KindOrganization {
		return object{"organization", c.String()}
	}
	return object{"community", c.String()}
}

func relationships(w *workload.Workload) iter.Seq[relationship] {
	return func(yield func(relationship) bool) {
		for h := range w.Hubs {
			for _, r := range hubRelationships(h, w.Hubs[h]) {
				if !yield(r) {
					return
				}
			}
		}
		for m := range w.Memberships() {
			if !yield(relationship{communityObject(m.Community), "member", userObject(m.User), ""}) {
				return
			}
		}
	}
}

// hubRelationships writes inherited preferences out on each challenge, which
// spares the peers a hop through the parent.
func hubRelationships(h int, facts workload.Hub) []relationship {
	hub := communityObject(workload.Community{Kind: workload.KindHub, Index: h})
	organization := communityObject(workload.Community{Kind: workload.KindOrganization, Index: facts.JoinFromOrganization})

	all := []relationship{
		{hub, "admin", userObject(facts.Admin), ""},
		{hub, "joiner", organization, "member"},
	}
	if facts.ApplicationsAllowed {
		all = append(all, relationship{hub, "applicant", everyone, ""})
	}
	if facts.MembersJoinChallenges {
		all = append(all, relationship{hub, "joiner", hub, "member"})
	}
	for i := range workload.ChallengesPerHub {
		challenge := communityObject(workload.Community{Kind: workload.KindChallenge, Index: h*workload.ChallengesPerHub + i})
		all = append(all, relationship{challenge, "parent", hub, ""})
		if facts.ApplicationsAllowed {
			all = append(all, relationship{challenge, "applicant", hub, "member"})
		}
		if facts.MembersJoinChallenges {
			all = append(all, relationship{challenge, "joiner", hub, "member"})
		}
	}
	return all
}

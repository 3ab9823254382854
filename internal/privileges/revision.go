package privileges

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/store"
)

// A Revision is a change to a role or a policy, as the ceiling sees it.
type Revision struct {
	// Tree is the tree as it would be afterwards.
	Tree *Tree
	// Before and After are the rules that the change touches.
	Before, After []authz.Rule
	// Holders stand for every credential of those rules.
	Holders []authz.Credential
	// HeldAt are the communities below the reviser's where a changed role is held, or given on admission.
	HeldAt []store.ID
}

// A Peer is a contributor who ranks with the reviser, or higher, in a community.
type Peer struct{ ContributorID, CommunityID store.ID }

// MayRevise applies the ceiling to a revision made at the reviser's place.
// Wherever it allows more or denies less than before, the reviser must hold that
// action unconditionally, and must go on holding it for as long as they would
// gain by the change themselves. What it leaves as it was is not handed out.
func (v *View) MayRevise(reviser *Standing, r Revision) error {
	if reviser.IsOwner() {
		return nil
	}
	c := r.compare(reviser.Place.Tree)
	places, err := v.telling(reviser, slices.Concat(r.Tree.singled, r.HeldAt))
	if err != nil {
		return err
	}
	sites := map[store.ID]bool{reviser.Place.ID: true}
	for _, id := range r.HeldAt {
		sites[id] = true
	}
	for _, place := range places {
		own, err := v.Assess(Inquiry{Actor: reviser.Actor, Place: place})
		if err != nil {
			return err
		}
		held := own.unconditional()
		for _, site := range place.Path {
			if !sites[site.ID] {
				continue
			}
			for _, credential := range r.Holders {
				receiver := held
				receiver.Holdings, receiver.Insider = []authz.Holding{{Credential: credential, At: string(site.ID)}}, true
				if action := c.beyond(receiver, held); action != "" {
					return aboveCeiling(action)
				}
			}
		}
		if err := v.mayGainLater(own, r.Tree, c); err != nil {
			return err
		}
	}
	return nil
}

// mayGainLater looks at each moment when the reviser loses something, and
// refuses a revision that would by then have left them better off.
func (v *View) mayGainLater(own *Standing, revised *Tree, c comparison) error {
	for _, at := range own.turningPoints() {
		before, after, err := v.either(Inquiry{Actor: own.Actor, Place: own.Place, At: at}, revised)
		if err != nil {
			return err
		}
		receiver, position := holdingBoth(before, after), after.Position
		if role := after.Admission.Role; role != nil && revised.Role(role.ID) != nil { // They could leave, and come back with it.
			holder := authz.Credential{Kind: authz.RoleHolder, ID: string(role.ID)}
			receiver.Holdings, receiver.Insider = append(receiver.Holdings, authz.Holding{Credential: holder, At: string(own.Place.ID)}), true
			if raised := revised.Role(role.ID).Position; raised > role.Position {
				position = max(position, raised)
			}
		}
		if position > before.Position || c.beyond(receiver, before.unconditional()) != "" {
			return Forbidden(authz.ManageRoles, "That would outlast your own access, which you cannot lengthen. Ask another admin.")
		}
	}
	return nil
}

// For returns the part of the revision that concerns one credential.
func (r Revision) For(holder authz.Credential) Revision {
	other := func(rule authz.Rule) bool { return rule.Credential != holder }
	r.Before, r.After = slices.DeleteFunc(slices.Clone(r.Before), other), slices.DeleteFunc(slices.Clone(r.After), other)
	return r
}

// Denies reports whether the revision may deny anyone anything anew.
func (r Revision) Denies() bool {
	before := authz.NewRules(r.Before...)
	return slices.ContainsFunc(r.After, func(rule authz.Rule) bool {
		return rule.Effect == authz.Deny && !slices.ContainsFunc(before.For(rule.Credential), func(old authz.Rule) bool {
			return old.Effect == authz.Deny && covers(&old, &rule) && old.Actions.Contains(rule.Actions) &&
				(old.Scope == nil || slices.Equal(old.Scope, rule.Scope))
		})
	})
}

// MayDenyPeers refuses a revision that denies something anew to one of the
// peers, in a community where they stand as high as the reviser.
func (v *View) MayDenyPeers(reviser *Standing, r Revision, peers []Peer) error {
	c := r.compare(reviser.Place.Tree)
	return v.EachPeer(reviser, r.Tree, peers, func(own, before, after *Standing) error {
		if own.Actor.ID != before.Actor.ID && c.deniesMore(holdingBoth(before, after)) {
			return own.MayActOn(before)
		}
		return nil
	})
}

// EachPeer visits each peer, as they stand and as they would in a revised tree,
// in enough of the communities at and below the reviser's to stand for all.
func (v *View) EachPeer(reviser *Standing, revised *Tree, peers []Peer, visit func(own, before, after *Standing) error) error {
	singled, byCommunity := slices.Clone(revised.singled), map[store.ID][]store.ID{}
	for _, peer := range peers {
		singled = append(singled, peer.CommunityID)
		byCommunity[peer.CommunityID] = append(byCommunity[peer.CommunityID], peer.ContributorID)
		v.ExpectActors(peer.ContributorID)
	}
	places, err := v.telling(reviser, singled)
	if err != nil {
		return err
	}
	for _, place := range places {
		own, err := v.Assess(Inquiry{Actor: reviser.Actor, Place: place})
		if err != nil {
			return err
		}
		own.question = own.unconditional()
		for _, community := range place.Path {
			for _, id := range byCommunity[community.ID] {
				actor, err := v.Actor(id)
				if err != nil {
					return err
				}
				before, after, err := v.either(Inquiry{Actor: actor, Place: place}, revised)
				if err == nil {
					err = visit(own, before, after)
				}
				if err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// either assesses an inquiry as things are, and in a revised tree.
func (v *View) either(inquiry Inquiry, revised *Tree) (before, after *Standing, err error) {
	if before, err = v.Assess(inquiry); err != nil {
		return nil, nil, err
	}
	inquiry.Place = inquiry.Place.Under(revised)
	after, err = v.Assess(inquiry)
	return before, after, err
}

// holdingBoth joins two standings' credentials, since each has only those that
// its own tree asks about.
func holdingBoth(before, after *Standing) authz.Question {
	q := before.question
	q.Holdings = slices.Concat(q.Holdings, after.question.Holdings)
	return q
}

// turningPoints lists the moments ahead at which the actor loses a membership,
// a role or a policy, or turns read-only.
func (s *Standing) turningPoints() []store.Instant {
	var ends []store.Instant
	for _, seat := range s.Actor.Seats(s.At) {
		ends = append(ends, seat.ExpiresAt, seat.RestrictedAt)
		for _, grant := range seat.Grants {
			ends = append(ends, grant.ExpiresAt)
		}
	}
	for _, policy := range s.Policies() {
		ends = append(ends, policy.ExpiresAt)
	}
	ends = slices.DeleteFunc(ends, func(end store.Instant) bool { return end <= s.At })
	slices.Sort(ends)
	return slices.Compact(ends)
}

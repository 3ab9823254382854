package ceiling

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A Peer is a contributor who ranks with the reviser, or higher, in a community.
type Peer struct{ ContributorID, CommunityID store.ID }

// For returns the part of the revision that concerns one credential.
func (r Revision) For(holder authz.Credential) Revision {
	other := func(rule authz.Rule) bool { return rule.Credential != holder }
	r.Before = slices.DeleteFunc(slices.Clone(r.Before), other)
	r.After = slices.DeleteFunc(slices.Clone(r.After), other)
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
func MayDenyPeers(v *engine.View, reviser *decide.Standing, r Revision, peers []Peer) error {
	c := r.compare(reviser.Place.Tree)
	return EachPeer(v, reviser, r.Tree, peers, func(own, before, after *decide.Standing) error {
		if own.Actor.ID != before.Actor.ID && c.deniesMore(holdingBoth(before, after)) {
			return MayActOn(own, before)
		}
		return nil
	})
}

// EachPeer visits each peer, as they stand and as they would in a revised tree,
// in enough of the communities at and below the reviser's to stand for all.
func EachPeer(v *engine.View, reviser *decide.Standing, revised *facts.Tree, peers []Peer, visit func(own, before, after *decide.Standing) error) error {
	named := slices.Clone(revised.NamedCommunities)
	byCommunity := map[store.ID][]store.ID{}
	for _, peer := range peers {
		named = append(named, peer.CommunityID)
		byCommunity[peer.CommunityID] = append(byCommunity[peer.CommunityID], peer.ContributorID)
		v.Facts.ExpectActors(peer.ContributorID)
	}
	standings, err := standingsBelow(v, reviser, reviser.Place, named)
	if err != nil {
		return err
	}
	for _, standing := range standings {
		own := standing.Unconditional()
		for _, community := range own.Place.Path {
			for _, id := range byCommunity[community.ID] {
				before, err := decide.Ask(v).About(id).At(own.Place).Standing()
				if err != nil {
					return err
				}
				after, err := inRevisedTree(v, before, revised)
				if err != nil {
					return err
				}
				if err := visit(own, before, after); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

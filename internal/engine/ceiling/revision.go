package ceiling

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A Revision is a change to a role, a policy or a preference, as the ceiling sees it.
type Revision struct {
	// Tree is the tree as it would be afterwards.
	Tree *facts.Tree
	// Before and After are the rules that the change touches.
	Before, After []authz.Rule
	// Holders stand for every credential of those rules.
	Holders []authz.Credential
	// HeldAt are the communities below the reviser's where a changed role is held, or is on offer.
	HeldAt []store.ID
	// Switched are other rules, which the change may switch on through their conditions.
	Switched []authz.Rule
}

// gift is wherever the revision allows more, or denies less, than before. What
// it leaves as it was is not handed out.
func (r Revision) gift(at *facts.Place) gift {
	c := r.compare(at.Tree)
	return gift{named: slices.Concat(communitiesIn(r.After), r.HeldAt), gains: func(q authz.Question) (gains []authz.Action) {
		for _, level := range q.Path {
			if site := store.ID(level.ID); site == at.ID || slices.Contains(r.HeldAt, site) {
				for _, credential := range r.Holders {
					q.Holdings = []authz.Holding{{Credential: credential, At: level.ID}}
					q.Insider = true
					gains = append(gains, c.gains(q)...)
				}
			}
		}
		return gains
	}}
}

// LoanOfRevision is the loan of a revision made at the reviser's place.
func LoanOfRevision(v *engine.View, reviser *decide.Standing, r Revision) (Loan, error) {
	return loanOfGifts(v, reviser, reviser.Place, r.gift(reviser.Place), giftOf(reviser.Place, r.Switched))
}

// MayRevise applies the whole ceiling to a revision made at the reviser's place.
func MayRevise(v *engine.View, reviser *decide.Standing, r Revision) error {
	g := r.gift(reviser.Place)
	if err := requireHeld(v, reviser, g); err != nil {
		return err
	}
	loan, err := LoanOfRevision(v, reviser, r)
	if err != nil {
		return err
	}
	if err := loan.Covers(0); err != nil {
		return err
	}
	if err := MayLetJoin(v, reviser, r); err != nil {
		return err
	}
	return mayGainLater(v, reviser, r, g.named)
}

// mayGainLater tries mayGain wherever the revision reaches, after each of the reviser's ends.
func mayGainLater(v *engine.View, reviser *decide.Standing, r Revision, named []store.ID) error {
	c := r.compare(reviser.Place.Tree)
	standings, err := standingsBelow(v, reviser, reviser.Place, named)
	if err != nil {
		return err
	}
	for _, own := range standings {
		future, err := futureOf(v, own)
		if err != nil {
			return err
		}
		for _, later := range future {
			if err := mayGain(v, later, r.Tree, c); err != nil {
				return err
			}
		}
	}
	return nil
}

// MayLetJoin refuses a revision that lets more people join a community where being
// a Member brings a power that the reviser holds only for a while.
func MayLetJoin(v *engine.View, reviser *decide.Standing, r Revision) error {
	// A GRANT beside the right to join is no excuse, since the reviser can see to it that it never applies.
	r.Before = withoutGrant(r.Before)
	r.After = withoutGrant(r.After)
	return mayLetJoin(v, reviser, r.gift(reviser.Place))
}

func withoutGrant(rules []authz.Rule) []authz.Rule {
	rules = slices.Clone(rules)
	for i := range rules {
		rules[i].Actions = rules[i].Actions.Without(authz.Grant)
	}
	return rules
}

// mayGain refuses a revision that leaves the reviser better off at a time when they have lost something.
func mayGain(v *engine.View, before *decide.Standing, revised *facts.Tree, c comparison) error {
	after, err := inRevisedTree(v, before, revised)
	if err != nil {
		return err
	}
	receiver := holdingBoth(before, after)
	position := after.Position
	if role := after.Admission.Role; role != nil && revised.Role(role.ID) != nil { // They could leave, and come back with it.
		holder := authz.Credential{Kind: authz.RoleHolder, ID: string(role.ID)}
		receiver.Holdings = append(receiver.Holdings, authz.Holding{Credential: holder, At: string(before.Place.ID)})
		receiver.Insider = true
		if raised := revised.Role(role.ID).Position; raised > role.Position {
			position = max(position, raised)
		}
	}
	own := gift{gains: func(authz.Question) []authz.Action { return c.gains(receiver) }}
	if position > before.Position || len(lacking(before, []gift{own})) > 0 {
		return outlastsOwnAccess(authz.ManageRoles)
	}
	return nil
}

// inRevisedTree returns a standing as it would be under other rules.
func inRevisedTree(v *engine.View, s *decide.Standing, revised *facts.Tree) (*decide.Standing, error) {
	return decide.Ask(v).On(s.Terms).At(s.Place.Under(revised)).Standing()
}

// holdingBoth joins two standings' credentials, since each has only those that
// its own tree asks about.
func holdingBoth(before, after *decide.Standing) authz.Question {
	q := before.Question()
	q.Holdings = slices.Concat(q.Holdings, after.Question().Holdings)
	return q
}

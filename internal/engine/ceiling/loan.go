package ceiling

import (
	"slices"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// powers are the actions with which someone could keep access, or win it back.
var powers = authz.Of(authz.Grant, authz.Update, authz.Delete, authz.ManageRoles, authz.Invite)

// A Loan says for how long a gift is the giver's to give: until they lose the
// first of the powers in it. The zero Loan is for good.
type Loan struct {
	Power authz.Action
	Until store.Instant
}

// Cut returns the end that a gift gets when this one is asked for. What the
// receiver had until a later time already, they keep until then.
func (l Loan) Cut(asked, had store.Instant) store.Instant {
	return asked.CutTo(l.Until.ExtendTo(had))
}

// Covers refuses an end past the loan's, for a gift that cannot be cut. Zero is never.
func (l Loan) Covers(end store.Instant) error {
	if !end.Outlasts(l.Until) {
		return nil
	}
	return decide.Forbidden(l.Power, "You hold %s only until %s, and this would outlast that. Ask someone who holds it for good.", l.Power, l.Until.Time().Format(time.RFC3339))
}

// Sooner returns whichever of two loans ends first.
func (l Loan) Sooner(other Loan) Loan {
	if l.Until.Outlasts(other.Until) {
		return other
	}
	return l
}

// MaySwitchOn refuses a change that brings rules into force at the giver's place, until
// an end that cannot be cut, if a power in them is the giver's to give only for less long.
func MaySwitchOn(v *engine.View, giver *decide.Standing, rules []authz.Rule, end store.Instant) error {
	loan, err := loanOfGifts(v, giver, giver.Place, giftOf(giver.Place, rules))
	if err != nil {
		return err
	}
	return loan.Covers(end)
}

// loanOfGifts weighs gifts that reach a place and what lies below it.
func loanOfGifts(v *engine.View, giver *decide.Standing, top *facts.Place, gifts ...gift) (loan Loan, err error) {
	if giver.OwnsForGood() {
		return loan, nil
	}
	standings, err := standingsBelow(v, giver, top, namedBy(gifts))
	if err != nil {
		return loan, err
	}
	for _, now := range standings {
		future, err := futureOf(v, now)
		if err != nil {
			return loan, err
		}
		for _, later := range future {
			for _, action := range lacking(later, gifts) {
				if powers.Has(action) && !slices.Contains(lacking(now, gifts), action) {
					loan = loan.Sooner(Loan{action, later.At})
				}
			}
		}
	}
	// A membership or a variable can unlock a power that its giver never held. That
	// lasts only as long as the giver's own powers, or a weaker deputy could do for
	// good what whoever appointed them cannot.
	own, err := FirstLoss(v, giver, powers)
	if err != nil {
		return loan, err
	}
	if !loan.Until.Outlasts(own.Until) {
		return loan, nil
	}
	for _, now := range standings {
		then, err := asOf(v, now, own.Until)
		if err != nil {
			return loan, err
		}
		if slices.ContainsFunc(lacking(then, gifts), powers.Has) {
			return own, nil
		}
	}
	return loan, nil
}

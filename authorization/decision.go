// Package authorization decides what an actor may do in a tree of communities.
//
// An actor holds credentials; rules allow or deny actions to credentials; and a
// [Question] puts the two together for one community. Nothing is allowed by
// default, a deny beats any allow, and the order of rules never matters. The
// package is pure: it reads no clock and no database.
package authorization

import "time"

// A Question is one actor before one community.
type Question struct {
	Rules    *Rules
	Holdings []Holding
	// Path runs from the root down to the community in question.
	Path []Level
	// Insider says that the actor has a membership somewhere in the tree.
	Insider bool
	Now     time.Time
	// Evaluate works out a rule's condition. When it fails or is nil, the
	// rule does not allow, and does deny.
	Evaluate func(condition string) (bool, error)
}

// A Decision is an answer with its main reason.
type Decision struct {
	Allowed bool
	// Rule decided the matter. It is nil when nothing allows the action.
	Rule *Rule
	// Source is the setting behind Rule, which a rule of a shared set need not name itself.
	Source Source
	// ViaGrant says that Rule allows GRANT, which brings the action.
	ViaGrant bool
	// Archived says that Rule would allow the action, but for archiving.
	Archived bool
}

// A Match is a rule that applies, and the holding through which it does.
type Match struct {
	Rule    *Rule
	Holding Holding
	// Source is as in a Decision.
	Source Source
}

// An attached is a rule as some credential has it.
type attached struct {
	*Rule
	source *Source
}

func (a attached) decision() Decision {
	if a.Rule == nil {
		return Decision{}
	}
	return Decision{Rule: a.Rule, Source: *a.source}
}

var (
	grantBit       = Grant.bit()
	broughtByGrant = Of(Join, Leave).bits
	keptInArchive  = Of(Read, Leave, Update, Delete, SeeCard).bits
)

// Decide answers for one action. It does not allocate.
func (q *Question) Decide(action Action) Decision {
	bit := action.bit()
	var t tally
	var allow, deny, grant attached
	q.each(withGrant(bit), action, func(rule attached, _ *Holding, bits mask) bool {
		t.add(rule.Rule, bits)
		switch {
		case bits&bit == 0:
			if rule.Effect == Allow {
				grant = rule
			}
		case rule.Effect == Deny:
			deny = rule
		case allow.Rule == nil || rule.Firm:
			allow = rule
		}
		return allow.Rule != nil
	})
	if t.result()&bit == 0 {
		return deny.decision()
	}
	decision := allow.decision()
	if allow.Rule == nil {
		decision = grant.decision()
		decision.ViaGrant = true
	}
	decision.Allowed = q.unarchived(&t)&bit != 0
	decision.Archived = !decision.Allowed
	return decision
}

// Allowed answers for every privilege, and SeeCard, in one pass.
func (q *Question) Allowed() Actions {
	var t tally
	q.each(everyBit&^customBit, "", func(rule attached, _ *Holding, bits mask) bool {
		t.add(rule.Rule, bits)
		return false
	})
	return Actions{bits: q.unarchived(&t)}
}

// Matches lists every rule that bears on the action, those on GRANT included
// where GRANT would bring it.
func (q *Question) Matches(action Action) []Match {
	var matches []Match
	q.each(withGrant(action.bit()), action, func(rule attached, holding *Holding, _ mask) bool {
		matches = append(matches, Match{Rule: rule.Rule, Holding: *holding, Source: *rule.source})
		return false
	})
	return matches
}

func withGrant(bit mask) mask {
	if bit&broughtByGrant != 0 {
		return bit | grantBit
	}
	return bit
}

// each visits the rules that apply and speak of a wanted action. Once visit
// says that it has seen enough allows, only denies and firm rules are visited.
func (q *Question) each(wanted mask, custom Action, visit func(attached, *Holding, mask) (enough bool)) {
	enough, hint := false, custom.hint()
	for h := range q.Holdings {
		holding := &q.Holdings[h]
		attachments := q.Rules.attachedTo(holding.Credential)
		for _, overriding := range [...]bool{true, false} {
			for a := range attachments {
				rules := attachments[a].Set.part(overriding)
				for r := 0; r < len(rules) && (overriding || !enough); r++ {
					rule := &rules[r]
					if bits := rule.Actions.covers(wanted, custom, hint); bits != 0 && q.applies(rule, holding) {
						enough = visit(attached{rule, attachments[a].sourceOf(rule)}, holding, bits)
					}
				}
			}
		}
	}
}

func (q *Question) applies(rule *Rule, holding *Holding) bool {
	switch {
	case rule.InsidersOnly && !q.Insider,
		!rule.Until.IsZero() && !q.Now.Before(rule.Until),
		!rule.reaches(q.Path, holding.At):
		return false
	case rule.Condition == "":
		return true
	case q.Evaluate != nil:
		if holds, err := q.Evaluate(rule.Condition); err == nil {
			return holds
		}
	}
	return rule.Effect == Deny
}

// unarchived takes from the result what archiving, here or above, takes away.
func (q *Question) unarchived(t *tally) mask {
	for i := range q.Path {
		if q.Path[i].Archived {
			return t.result()&keptInArchive | t.firm
		}
	}
	return t.result()
}

type tally struct{ allowed, denied, firm mask }

func (t *tally) add(rule *Rule, bits mask) {
	switch {
	case rule.Effect == Deny:
		t.denied |= bits
	case rule.Firm:
		t.firm |= bits
	default:
		t.allowed |= bits
	}
}

func (t *tally) result() mask {
	bits := t.allowed&^t.denied | t.firm
	if bits&grantBit != 0 {
		bits |= broughtByGrant &^ t.denied
	}
	return bits
}

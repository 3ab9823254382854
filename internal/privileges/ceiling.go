package privileges

import (
	"cmp"
	"errors"
	"math"
	"regexp"
	"slices"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/fault"
	"github.com/kith-server/kith/internal/store"
)

// RoleToGive returns the role with an ID, or Member if there is no ID, once the
// giver is found to be able to hand it out at their place.
func (v *View) RoleToGive(giver *Standing, id store.ID) (*store.Role, error) {
	role := giver.Place.Tree.BuiltIn(authz.MemberPosition)
	if id != "" {
		if role = giver.Place.Tree.Role(id); role == nil {
			return nil, fault.Missing("role").With("field", "roleID")
		}
	}
	return role, v.MayGive(giver, role)
}

// MayGive applies the ceiling to a role: it must not stand above the giver, nor
// bring an action that the giver lacks.
func (v *View) MayGive(giver *Standing, role *store.Role) error {
	if role.Position > giver.Position {
		return Forbidden(authz.Grant, "The role %q stands above your own, so you cannot hand it out. Ask someone who holds it.", role.Name)
	}
	if role.IsOwner() && !giver.Place.IsRoot() {
		return fault.Input("roleID", "Owner is held only on a hub, an organization or a group. Choose Admin here.")
	}
	return cmp.Or(v.mayAllow(giver, giver.Place.Tree.RulesOf(role)), v.MayHandOut(giver, giver.Place.Tree.KeyedTo(role)))
}

// KeyedTo returns the rules whose conditions look for a role's name in
// user.roles, and their denies again as allows. A condition may want the name
// there or not, so giving the role and taking it both hand these out.
func (t *Tree) KeyedTo(role *store.Role) []authz.Rule {
	return t.keyed(func(condition string) bool {
		return strings.Contains(condition, "roles") && strings.Contains(condition, role.Name)
	})
}

var readsExternal = regexp.MustCompile(`\.[\s?]*external\b`)

// KeyedToExternal is KeyedTo for user.external, which the root's domains decide.
func (t *Tree) KeyedToExternal() []authz.Rule { return t.keyed(readsExternal.MatchString) }

func (t *Tree) keyed(keyed func(condition string) bool) []authz.Rule {
	anyKeyed := func(permissions []*store.Permission) bool {
		return slices.ContainsFunc(permissions, func(p *store.Permission) bool { return keyed(p.When) })
	}
	var rules []authz.Rule
	for _, other := range t.Roles {
		if anyKeyed(other.OwnPermissions) {
			for _, rule := range OwnRules(other) { // That role may be held anywhere.
				rule.Community, rule.EntersPrivate = string(t.RootID), true
				rules = append(rules, rule)
			}
		}
	}
	for _, policy := range t.Policies {
		if anyKeyed(policy.OwnPermissions) {
			rules = append(rules, PolicyRules(policy)...)
		}
	}
	rules = slices.DeleteFunc(rules, func(rule authz.Rule) bool { return !keyed(rule.Condition) })
	return append(rules, Lifted(rules)...)
}

// AtTheEnd returns the giver's standing in the last instant of a grant that ends
// then, or never. Checking a gift to oneself against it keeps anyone from
// lengthening their own access.
func (v *View) AtTheEnd(giver *Standing, end store.Instant) (*Standing, error) {
	inquiry := giver.Inquiry
	if inquiry.At = end - 1; end == 0 {
		inquiry.At = math.MaxInt64
	}
	return v.Assess(inquiry)
}

// MayActOn refuses to remove, demote, deny or ban a target, or change their
// expiry or variables, unless the actor holds GRANT and a higher position.
// Owners may act on Owners.
func (s *Standing) MayActOn(target *Standing) error {
	if err := s.Require(authz.Grant); err != nil {
		return err
	}
	if s.Position <= target.Position && !s.IsOwner() {
		return Forbidden(authz.Grant, "Their role here is as high as yours, or higher. Ask someone above them.")
	}
	return nil
}

// Lifted returns the denies among the rules as allows, since to lift a deny is
// to hand out what it denied.
func Lifted(rules []authz.Rule) []authz.Rule {
	var lifted []authz.Rule
	for _, rule := range rules {
		if rule.Effect == authz.Deny {
			rule.Effect, rule.EntersPrivate = authz.Allow, true
			lifted = append(lifted, rule)
		}
	}
	return lifted
}

// MayHandOut applies the ceiling to rules that someone is to get at the giver's
// place. Wherever they reach, the giver must hold each action they allow,
// unconditionally. Archiving takes nothing away here, and an Owner may hand out
// anything.
func (v *View) MayHandOut(giver *Standing, rules []authz.Rule) error {
	return v.withinCeiling(giver, rules, (*Standing).unconditional)
}

// mayAllow is MayHandOut for rules that leave every conditional deny as it is.
// Then one that cannot apply to the giver, being who they are, does not count.
func (v *View) mayAllow(giver *Standing, rules []authz.Rule) error {
	return v.withinCeiling(giver, rules, (*Standing).asThemselves)
}

func (v *View) withinCeiling(giver *Standing, rules []authz.Rule, holds func(*Standing) authz.Question) error {
	if giver.IsOwner() || len(rules) == 0 {
		return nil
	}
	gift, custom, singled := atBest(rules, giver.Place.Tree)
	places, err := v.telling(giver, singled)
	if err != nil {
		return err
	}
	receiver := []authz.Holding{{Credential: authz.Credential{Kind: authz.Anyone}, At: string(giver.Place.ID)}}
	for _, place := range places {
		standing, err := v.Assess(Inquiry{Actor: giver.Actor, Place: place, At: giver.At})
		if err != nil {
			return err
		}
		held := holds(standing)
		offered := authz.Question{Rules: gift, Holdings: receiver, Path: held.Path, Insider: true, Now: v.Now().Time()}
		for _, action := range append(offered.Allowed().Privileges(), custom...) {
			if offered.Decide(action).Allowed && !held.Decide(action).Allowed {
				return aboveCeiling(action)
			}
		}
	}
	return nil
}

func aboveCeiling(action authz.Action) error {
	return Forbidden(action, "That would hand out %s, which you do not hold everywhere it would reach. Ask someone who does.", action)
}

// unconditional returns the standing's question as the ceiling puts it: every
// condition goes against the actor, and archiving takes nothing away.
func (s *Standing) unconditional() authz.Question {
	q := s.question
	q.Evaluate, q.Path = nil, slices.Clone(q.Path)
	for i := range q.Path {
		q.Path[i].Archived = false
	}
	return q
}

var errUnsettled = errors.New("the condition may hold")

// asThemselves is unconditional, but for conditions that the actor's identity
// alone makes false. Those deny nothing, and no condition allows anything.
func (s *Standing) asThemselves() authz.Question {
	q := s.unconditional()
	q.Evaluate = func(source string) (bool, error) {
		if program := s.Place.Tree.conditions[source]; program != nil && program.ReadsOnlyIdentity() {
			if holds, err := s.evaluate(source); !holds {
				return false, err
			}
		}
		return false, errUnsettled
	}
	return q
}

// atBest indexes the rules as they would stand on the receiver's best day, and
// lists the application-defined actions and the communities that they name.
func atBest(rules []authz.Rule, tree *Tree) (gift *authz.Rules, custom []authz.Action, singled []store.ID) {
	var best []authz.Rule
	for _, rule := range rules {
		if rule.Effect == authz.Deny && (rule.Condition != "" || !rule.Until.IsZero() || rule.Source.Kind == authz.FromPolicy) {
			continue
		}
		rule.Credential, rule.Condition = authz.Credential{Kind: authz.Anyone}, ""
		best = append(best, rule)
		for _, id := range append(slices.Clip(rule.Scope), rule.Community) {
			singled = append(singled, store.ID(id))
		}
	}
	return authz.NewRules(best...), customActions(best, tree), singled
}

// telling returns places, at and below the giver's, that stand for all of them,
// those yet to be made included. Communities differ to the evaluator only by
// being private, or by being named by a rule, a membership or a ban, so a hub of
// any size needs only the named ones and made-up children of both sorts.
func (v *View) telling(giver *Standing, singled []store.ID) ([]*Place, error) {
	top := giver.Place
	places := []*Place{top}
	if top.Kind.Child() == "" {
		return places, nil
	}
	ids := slices.Concat(singled, top.Tree.singled, giver.Actor.bans)
	for _, seat := range giver.Actor.Seats(v.Now()) {
		if seat.Within(top.ID) {
			ids = append(ids, seat.CommunityID)
		}
	}
	slices.Sort(ids)
	ids = slices.Compact(ids)
	for _, id := range ids {
		v.ExpectPlaces(store.Location{CommunityID: id})
	}
	for _, id := range ids {
		place, err := fault.Optional(v.Place(id))
		if err != nil {
			return nil, err
		}
		if place != nil && id != top.ID && place.Location().Within(top.ID) {
			places = append(places, place.Under(top.Tree))
		}
	}
	for i := 0; i < len(places); i++ {
		if parent := places[i]; parent.Kind.Child() != "" {
			for _, private := range []bool{false, true} {
				places = append(places, parent.Below(&store.Community{
					ID: parent.ID + "/child", Kind: parent.Kind.Child(), ParentID: parent.ID, RootID: parent.RootID, Private: private,
				}))
			}
		}
	}
	return places, nil
}

// HeldUntil returns when an actor loses an action through the expiry of a role
// or a policy, or zero if they never do.
func (v *View) HeldUntil(s *Standing, action authz.Action) (store.Instant, error) {
	var ends []store.Instant
	for _, community := range s.Place.Path {
		if seat := s.Actor.Seat(community.ID, s.At); seat != nil {
			for _, grant := range seat.Grants {
				ends = append(ends, grant.ExpiresAt)
			}
		}
	}
	for _, policy := range s.Policies() {
		ends = append(ends, policy.ExpiresAt)
	}
	slices.Sort(ends)
	for _, end := range ends {
		if end <= s.At {
			continue
		}
		then, err := v.AtTheEnd(s, end+1)
		if err != nil || !then.question.Decide(action).Allowed {
			return end, err
		}
	}
	return 0, nil
}

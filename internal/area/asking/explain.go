package asking

import (
	"fmt"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// The sources of reasons that come from no rule.
var (
	fromArchiving = authz.Source{Kind: "archiving"}
	fromPrivacy   = authz.Source{Kind: "privacy"}
	fromResource  = authz.Source{Kind: "resource"}
	fromOutside   = authz.Source{Kind: "outsider"}
	fromDefault   = authz.Source{Kind: authz.FromDefault}
)

// explain decides, and words the rules that bore on the decision.
func (e *explainer) explain() (*Decision, error) {
	decision := e.standing.Decide(e.action)
	question := e.standing.Question()
	matches := question.Matches(e.action)
	if i := slices.IndexFunc(matches, func(m authz.Match) bool { return m.Rule == decision.Rule && m.Source == decision.Source }); i > 0 {
		matches[0], matches[i] = matches[i], matches[0]
	}
	var reasons []*decide.Reason
	for _, match := range matches {
		direct := match.Rule.Actions.Has(e.action)
		switch {
		case decision.Allowed && match.Rule.Effect == authz.Allow && direct != decision.ViaGrant:
			reasons = append(reasons, e.allowing(match, decision.ViaGrant))
		case !decision.Allowed && match.Rule.Effect == authz.Deny && (direct || e.grantIsLost(matches)):
			reasons = append(reasons, e.denying(match, direct))
		}
	}
	switch {
	case decision.Archived:
		reasons = []*decide.Reason{e.archived()}
	case !decision.Allowed && reasons == nil:
		reasons = e.whyNothingAllows()
	}
	if !decision.Allowed && e.standing.Discreet {
		where := "is outside"
		if e.standing.Insider() {
			where = "has yet to take part in"
		}
		reasons = append(reasons, reason(authz.Deny, fromOutside, fmt.Sprintf(
			"%s %s %s, so this answer leaves out their address, and any group or organization that you cannot read. Their own answer may differ.",
			e.name, where, e.root())))
	}
	return &Decision{Allowed: decision.Allowed, Reasons: distinct(reasons)}, e.err
}

// grantIsLost reports whether a deny of GRANT matters, by taking away what would bring the action.
func (e *explainer) grantIsLost(matches []authz.Match) bool {
	return slices.ContainsFunc(matches, func(m authz.Match) bool { return m.Rule.Effect == authz.Allow && m.Rule.Actions.Has(authz.Grant) })
}

func distinct(reasons []*decide.Reason) []*decide.Reason {
	seen := map[decide.Reason]bool{}
	return slices.DeleteFunc(reasons, func(r *decide.Reason) bool {
		repeated := seen[*r]
		seen[*r] = true
		return repeated
	})
}

func (e *explainer) allowing(match authz.Match, viaGrant bool) *decide.Reason {
	source := match.Source
	switch source.Kind {
	case authz.FromPreference:
		return e.because(source, "%s. That is the preference %s.", e.preferred(match), quote(source.Name))
	case authz.FromMembership:
		return e.because(source, "%s are a member, and a member may always leave.", e.they)
	case authz.FromAdmission:
		return e.because(source, "%s.", e.admitted())
	case authz.FromPlatform:
		return e.because(source, "%s are acting as a platform admin.", e.they)
	case authz.FromDefault:
		return e.because(source, "anyone signed in may apply to a group or an organization.")
	}
	text := e.origin(match) + "."
	if viaGrant {
		text += " It allows managing members, which brings joining and leaving with it."
	}
	if match.Rule.Condition != "" {
		text += fmt.Sprintf(" Its condition%s holds.", e.condition(match.Rule))
	}
	if until := match.Rule.Until; !until.IsZero() {
		text += " It ends on " + until.Format(store.SentenceLayout) + "."
	}
	return e.because(source, "%s", text)
}

func (e *explainer) preferred(match authz.Match) string {
	switch held := match.Holding; held.Kind {
	case authz.OrganizationMember:
		return fmt.Sprintf("%s are a member of %s, whose members %s admits", e.they, e.community(held.ID), e.root())
	case authz.HubMember:
		return fmt.Sprintf("%s are a member of %s, which lets its members do so", e.they, e.root())
	case authz.RegisteredUser:
		return e.root() + " lets anyone signed in do so"
	default:
		return e.root() + " lets everyone do so"
	}
}

// origin says how the rule of a role or a policy comes to apply to the subject.
func (e *explainer) origin(match authz.Match) string {
	source, held := match.Source, match.Holding
	if source.Kind == authz.FromRole {
		return fmt.Sprintf("%s hold the role %s in %s%s", e.they, quote(source.Name), e.community(held.At), e.byPass(held))
	}
	text := fmt.Sprintf("the policy %s applies to %s", quote(source.Name), e.them)
	switch held.Kind {
	case authz.RoleHolder:
		text += " as a holder of the role " + quote(e.role(held.ID))
	case authz.CommunityMember:
		text += " as a member of " + e.community(held.ID)
	}
	return text
}

// byPass says, after a comma, that a role is held only while a pass is.
func (e *explainer) byPass(held authz.Holding) string {
	seat := e.standing.Actor.Seat(store.ID(held.At), e.standing.At)
	if seat == nil || !seat.OnlyByPass(&store.Role{ID: store.ID(held.ID)}, e.standing.At) {
		return ""
	}
	return ", by a pass"
}

func (e *explainer) denying(match authz.Match, direct bool) *decide.Reason {
	source, at := match.Source, match.Holding.At
	switch source.Kind {
	case authz.FromBan:
		if user := e.standing.Actor.User; user != nil && user.IsBot() {
			return e.cannot(source, "%s or %s owner are banned from %s. An admin there can lift the ban.", e.they, e.their, e.community(at))
		}
		return e.cannot(source, "%s are banned from %s. An admin there can lift the ban.", e.they, e.community(at))
	case authz.FromSuspension:
		if !e.standing.Actor.IsPerson() {
			return e.cannot(source, "%s account, or that of %s owner, is suspended. A platform admin can restore it.", e.their, e.their)
		}
		return e.cannot(source, "%s account is suspended. A platform admin can restore it.", e.their)
	case authz.FromRestriction:
		return e.cannot(source, "%s access to %s has turned read-only. An admin can lift that by extending %s membership.", e.their, e.community(at), e.their)
	case authz.FromBotRules:
		return e.cannot(source, "%s own rules switch this bot off in %s. It comes back on once every member's address is in its domains and one of its guides is a member.",
			e.their, e.community(at))
	}
	text := e.origin(match) + ", and it denies this"
	if !direct {
		text = e.origin(match) + ", and it denies managing members, which would have brought this"
	}
	if match.Rule.Condition != "" {
		outcome := "holds"
		if e.conditionFails(match.Rule) {
			outcome = "could not be worked out, and so counts as holding"
		}
		text += fmt.Sprintf(". Its condition%s %s", e.condition(match.Rule), outcome)
	}
	remedy := "change the role, or take it away"
	if source.Kind == authz.FromPolicy {
		remedy = "change or delete the policy"
		if until := match.Rule.Until; !until.IsZero() {
			remedy += ", which ends on " + until.Format(store.SentenceLayout)
		}
	}
	return e.cannot(source, "%s. A deny beats any allow. An admin can %s.", text, remedy)
}

// condition quotes a rule's condition, after a space, to those who may know it.
func (e *explainer) condition(rule *authz.Rule) string {
	if !e.readsConditions {
		return ""
	}
	return " `" + rule.Condition + "`"
}

// conditionFails reports whether a rule's condition cannot be worked out, which is not the same as false.
func (e *explainer) conditionFails(rule *authz.Rule) bool {
	evaluate := e.standing.Question().Evaluate
	if evaluate == nil {
		return true
	}
	_, err := evaluate(rule.Condition)
	return err != nil
}

func (e *explainer) archived() *decide.Reason {
	levels := e.standing.Question().Path
	at := levels[slices.IndexFunc(levels, func(level authz.Level) bool { return level.Archived })]
	return e.cannot(fromArchiving, "%s is archived, and so read-only. An admin can take it out of the archive.", e.community(at.ID))
}

func (e *explainer) admitted() string {
	if verdict := e.standing.Admission; verdict.Route == store.ByPass {
		return fmt.Sprintf("%s hold the pass %s, which %s admits", e.they, quote(verdict.PassType.Name), e.here())
	}
	if domain := e.standing.Admission.Via(); domain != "" {
		return fmt.Sprintf("%s address is in %s, a domain that %s admits", e.their, address.Display(domain), e.here())
	}
	return fmt.Sprintf("%s address is on the list of %s", e.their, e.here())
}

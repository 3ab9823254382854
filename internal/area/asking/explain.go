package asking

import (
	"fmt"
	"slices"

	authz "github.com/kith-server/kith/authorization"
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
func (w *voice) explain() (*Decision, error) {
	decision := w.standing.Decide(w.action)
	question := w.standing.Question()
	matches := question.Matches(w.action)
	if i := slices.IndexFunc(matches, func(m authz.Match) bool { return m.Rule == decision.Rule }); i > 0 {
		matches[0], matches[i] = matches[i], matches[0]
	}
	var reasons []*decide.Reason
	for _, match := range matches {
		direct := match.Rule.Actions.Has(w.action)
		switch {
		case decision.Allowed && match.Rule.Effect == authz.Allow && direct != decision.ViaGrant:
			reasons = append(reasons, w.allowing(match, decision.ViaGrant))
		case !decision.Allowed && match.Rule.Effect == authz.Deny && (direct || w.grantIsLost(matches)):
			reasons = append(reasons, w.denying(match, direct))
		}
	}
	switch {
	case decision.Archived:
		reasons = []*decide.Reason{w.archived()}
	case !decision.Allowed && reasons == nil:
		reasons = w.lacking()
	}
	if !decision.Allowed && w.standing.Discreet {
		where := "is outside"
		if w.standing.Insider() {
			where = "has yet to take part in"
		}
		reasons = append(reasons, reason(authz.Deny, fromOutside, fmt.Sprintf(
			"%s %s %s, so this answer leaves out their address, and any group or organization that you cannot read. Their own answer may differ.",
			w.name, where, w.root())))
	}
	return &Decision{Allowed: decision.Allowed, Reasons: distinct(reasons)}, w.err
}

// grantIsLost reports whether a deny of GRANT matters, by taking away what would bring the action.
func (w *voice) grantIsLost(matches []authz.Match) bool {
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

func (w *voice) allowing(match authz.Match, viaGrant bool) *decide.Reason {
	source := match.Rule.Source
	switch source.Kind {
	case authz.FromPreference:
		return w.because(source, "%s. That is the preference %s.", w.preferred(match), quote(source.Name))
	case authz.FromMembership:
		return w.because(source, "%s are a member, and a member may always leave.", w.they)
	case authz.FromAdmission:
		return w.because(source, "%s.", w.admitted())
	case authz.FromPlatform:
		return w.because(source, "%s are acting as a platform admin.", w.they)
	case authz.FromDefault:
		return w.because(source, "anyone signed in may apply to a group or an organization.")
	}
	text := w.origin(match) + "."
	if viaGrant {
		text += " It allows GRANT, which brings joining and leaving with it."
	}
	if match.Rule.Condition != "" {
		text += fmt.Sprintf(" Its condition%s holds.", w.condition(match.Rule))
	}
	if until := match.Rule.Until; !until.IsZero() {
		text += " It ends on " + until.Format(store.SentenceLayout) + "."
	}
	return w.because(source, "%s", text)
}

func (w *voice) preferred(match authz.Match) string {
	switch held := match.Holding; held.Kind {
	case authz.OrganizationMember:
		return fmt.Sprintf("%s are a member of %s, whose members %s admits", w.they, w.community(held.ID), w.root())
	case authz.HubMember:
		return fmt.Sprintf("%s are a member of %s, which lets its members do so", w.they, w.root())
	case authz.RegisteredUser:
		return w.root() + " lets anyone signed in do so"
	default:
		return w.root() + " lets everyone do so"
	}
}

// origin says how the rule of a role or a policy comes to apply to the subject.
func (w *voice) origin(match authz.Match) string {
	source, held := match.Rule.Source, match.Holding
	if source.Kind == authz.FromRole {
		return fmt.Sprintf("%s hold the role %s in %s", w.they, quote(source.Name), w.community(held.At))
	}
	text := fmt.Sprintf("the policy %s applies to %s", quote(source.Name), w.them)
	switch held.Kind {
	case authz.RoleHolder:
		text += " as a holder of the role " + quote(w.role(held.ID))
	case authz.CommunityMember:
		text += " as a member of " + w.community(held.ID)
	}
	return text
}

func (w *voice) denying(match authz.Match, direct bool) *decide.Reason {
	source, at := match.Rule.Source, match.Holding.At
	switch source.Kind {
	case authz.FromBan:
		if user := w.standing.Actor.User; user != nil && user.IsBot() {
			return w.cannot(source, "%s or %s owner are banned from %s. An admin there can lift the ban.", w.they, w.their, w.community(at))
		}
		return w.cannot(source, "%s are banned from %s. An admin there can lift the ban.", w.they, w.community(at))
	case authz.FromRestriction:
		return w.cannot(source, "%s access to %s has turned read-only. An admin can lift that by extending %s membership.", w.their, w.community(at), w.their)
	case authz.FromBotRules:
		return w.cannot(source, "%s own rules switch this bot off in %s. It comes back on once every member's address is in its domains and one of its guides is a member.",
			w.their, w.community(at))
	}
	text := w.origin(match) + ", and it denies this"
	if !direct {
		text = w.origin(match) + ", and it denies GRANT, which would have brought this"
	}
	if match.Rule.Condition != "" {
		outcome := "holds"
		if w.fails(match.Rule) {
			outcome = "could not be worked out, and so counts as holding"
		}
		text += fmt.Sprintf(". Its condition%s %s", w.condition(match.Rule), outcome)
	}
	remedy := "change the role, or take it away"
	if source.Kind == authz.FromPolicy {
		remedy = "change or delete the policy"
		if until := match.Rule.Until; !until.IsZero() {
			remedy += ", which ends on " + until.Format(store.SentenceLayout)
		}
	}
	return w.cannot(source, "%s. A deny beats any allow. An admin can %s.", text, remedy)
}

// condition quotes a rule's condition, after a space, to those who may know it.
func (w *voice) condition(rule *authz.Rule) string {
	if !w.readsConditions {
		return ""
	}
	return " `" + rule.Condition + "`"
}

func (w *voice) fails(rule *authz.Rule) bool {
	evaluate := w.standing.Question().Evaluate
	if evaluate == nil {
		return true
	}
	_, err := evaluate(rule.Condition)
	return err != nil
}

func (w *voice) archived() *decide.Reason {
	levels := w.standing.Question().Path
	at := levels[slices.IndexFunc(levels, func(level authz.Level) bool { return level.Archived })]
	return w.cannot(fromArchiving, "%s is archived, and so read-only. An admin can take it out of the archive.", w.community(at.ID))
}

package asking

import (
	"errors"
	"fmt"
	"slices"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/phrase"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// mostRolesOffered keeps a remedy to a sentence.
const mostRolesOffered = 3

// whyNothingAllows explains a refusal that no deny made. It says what nearly
// allowed the action, and then what would.
func (e *explainer) whyNothingAllows() []*decide.Reason {
	if e.standing.Place.Archived(e.standing.At) && !e.survivesArchiving() {
		return []*decide.Reason{e.archived()}
	}
	var reasons []*decide.Reason
	for _, match := range e.wouldAllow(func(q *authz.Question) { q.Evaluate = e.onlyAllowsHold() }) {
		outcome := "does not hold"
		if e.conditionFails(match.Rule) {
			outcome = "could not be worked out, as when a value that it reads is missing"
		}
		reasons = append(reasons, e.cannot(match.Source, "%s, but its condition%s %s. It allows this whenever the condition holds.",
			e.origin(match), e.condition(match.Rule), outcome))
	}
	for _, match := range e.wouldAllow(func(q *authz.Question) { q.Now = time.Time{} }) {
		reasons = append(reasons, e.cannot(match.Source, "the policy %s allowed this until %s. An admin can give it a later end.",
			quote(match.Source.Name), match.Rule.Until.Format(store.SentenceLayout)))
	}
	for _, match := range e.wouldAllow(func(q *authz.Question) { q.Insider = true }) {
		reasons = append(reasons, e.cannot(match.Source, "%s, but it gives this only to those inside %s. An admin can invite %s.",
			e.origin(match), e.root(), e.them))
	}
	if e.wouldAllow(supposePublic) != nil {
		return append(reasons, e.cannot(fromPrivacy, "%s is private, so what %s have above it does not reach in. An admin can invite %s, or make it public.",
			e.community(e.nearestPrivate()), e.they, e.them))
	}
	return append(reasons, e.whatIsMissing())
}

// wouldAllow returns the rules that would allow the action if one thing were otherwise.
func (e *explainer) wouldAllow(suppose func(*authz.Question)) []authz.Match {
	question := e.standing.Question()
	suppose(&question)
	if !question.Decide(e.action).Allowed {
		return nil
	}
	return slices.DeleteFunc(question.Matches(e.action), func(m authz.Match) bool { return m.Rule.Effect == authz.Deny })
}

// onlyAllowsHold returns an evaluator for which the conditions of the allows hold, and no others.
func (e *explainer) onlyAllowsHold() func(string) (bool, error) {
	question := e.standing.Question()
	question.Evaluate = alwaysHolds
	met := map[string]bool{}
	for _, match := range question.Matches(e.action) {
		if match.Rule.Effect == authz.Allow {
			met[match.Rule.Condition] = true
		}
	}
	return func(condition string) (bool, error) { return met[condition], nil }
}

func supposePublic(q *authz.Question) {
	q.Path = slices.Clone(q.Path)
	for i := range q.Path {
		q.Path[i].Private = false
	}
}

func (e *explainer) nearestPrivate() string {
	for _, community := range slices.Backward(e.standing.Place.Path) {
		if community.Private {
			return string(community.ID)
		}
	}
	return ""
}

// survivesArchiving asks whether a plain allow of the action would count here.
func (e *explainer) survivesArchiving() bool {
	question := e.standing.Question()
	question.Rules = authz.NewRules(authz.Rule{
		Effect: authz.Allow, Actions: authz.Of(e.action), Credential: authz.Credential{Kind: authz.Anyone}, Community: string(e.standing.Place.ID),
	})
	return question.Decide(e.action).Allowed
}

// whatIsMissing says that nothing allows the action, and what would.
func (e *explainer) whatIsMissing() *decide.Reason {
	standing := e.standing
	switch {
	case standing.Actor.ID == "":
		return e.cannot(fromDefault, "nobody is signed in. Sign in, and ask again.")
	case standing.Actor.IsService():
		return e.cannot(authz.Source{Kind: authz.FromService}, "this is a service account, whose scopes do not bring that in %s.", e.here())
	case e.action == authz.Leave:
		return e.cannot(authz.Source{Kind: authz.FromMembership}, "%s are not a member of %s. Any member may leave.", e.they, e.here())
	case standing.Seat != nil && (e.action == authz.Apply || e.action == authz.Join):
		return e.cannot(fromDefault, "nothing allows it, and there is no need: %s are already a member of %s.", e.they, e.here())
	case e.action == authz.Apply:
		return e.noApplying()
	case e.action == authz.Join:
		return e.cannot(fromDefault, "no preference, policy or admission setting lets %s into %s directly. %s%s", e.them, e.here(), e.passesThatWould(), e.wayIn())
	}
	return e.cannot(fromDefault, "no role or policy allows it to %s in %s. %s", e.them, e.here(), e.rolesThatWould())
}

func (e *explainer) noApplying() *decide.Reason {
	definition := preferences.Find(preferences.ApplicationsAllowed)
	source := authz.Source{Kind: authz.FromPreference, ID: string(definition.Type), Name: definition.DisplayName}
	switch private := e.nearestPrivate(); {
	case e.standing.Place.RootDiscoverability() == store.Secret && !e.standing.Insider():
		return e.cannot(fromPrivacy, "%s is secret, and takes no applications from outside. %s", e.root(), e.wayIn())
	case private != "":
		return e.cannot(fromPrivacy, "%s is private, and takes no applications. %s", e.community(private), e.wayIn())
	case e.standing.Place.Tree.Preferences.Get(definition).On():
		return e.cannot(source, "only full members of %s may apply below it. %s", e.root(), e.wayIn())
	}
	return e.cannot(source, "%s takes no applications. %s An admin can also turn on the preference %s.", e.root(), e.wayIn(), quote(source.Name))
}

// wayIn offers the ways in that are open.
func (e *explainer) wayIn() string {
	for _, action := range []authz.Action{authz.Join, authz.Apply} {
		if e.standing.CanUnrecorded(action) {
			return fmt.Sprintf("Instead, %s can %s, or an admin can invite %s.", e.they, verbs[action], e.them)
		}
	}
	return fmt.Sprintf("An admin can invite %s.", e.them)
}

// passesThatWould offers the passes that anyone can get, and that would let the subject in. It ends with a space.
func (e *explainer) passesThatWould() string {
	var names []string
	for _, t := range e.standing.Place.Tree.Gate(e.standing.Place.ID).PassTypes {
		if !t.Offered() || len(names) == mostRolesOffered {
			continue
		}
		holder, err := e.standing.WithPasses(e.v, []verdict.Pass{{TypeID: t.ID}})
		e.err = errors.Join(e.err, err)
		if err == nil && holder.CanUnrecorded(authz.Join) {
			names = append(names, quote(t.Name))
		}
	}
	if names == nil {
		return ""
	}
	return fmt.Sprintf("The pass %s would. ", phrase.List(names, "or"))
}

// rolesThatWould offers the lowest roles that would allow the action, held as
// near to the place as will do.
func (e *explainer) rolesThatWould() string {
	place := e.standing.Place
	for _, at := range slices.Backward(place.Path) {
		var names []string
		for _, role := range place.Tree.Roles {
			if len(names) == mostRolesOffered || role.IsCustom && !e.readsRoles || role.IsOwner() && at.ID != place.RootID {
				continue
			}
			question := e.standing.Question()
			question.Holdings = append(slices.Clip(question.Holdings), heldAt(authz.RoleHolder, role.ID, at.ID))
			question.Insider = true
			if question.Decide(e.action).Allowed {
				names = append(names, quote(role.Name))
			}
		}
		if names == nil {
			continue
		}
		how := "give " + e.them
		if e.standing.Actor.Seat(at.ID, e.standing.At) == nil {
			how = "invite " + e.them + " with"
		}
		return fmt.Sprintf("An admin can %s the role %s in %s.", how, phrase.List(names, "or"), e.community(string(at.ID)))
	}
	return "An admin can allow it with a role or a policy."
}

func (e *explainer) role(id string) string { return e.standing.Place.Tree.Role(store.ID(id)).Name }

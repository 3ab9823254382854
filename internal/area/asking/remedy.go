package asking

import (
	"fmt"
	"slices"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// mostRolesOffered keeps a remedy to a sentence.
const mostRolesOffered = 3

// lacking explains a refusal that no deny made: what nearly allowed the action,
// and then what would.
func (w *voice) lacking() []*decide.Reason {
	if w.standing.Place.Archived(w.standing.At) && !w.survivesArchiving() {
		return []*decide.Reason{w.archived()}
	}
	var reasons []*decide.Reason
	for _, match := range w.wouldAllow(func(q *authz.Question) { q.Evaluate = w.meetingAllows() }) {
		outcome := "does not hold"
		if w.fails(match.Rule) {
			outcome = "could not be worked out, as when a value that it reads is missing"
		}
		reasons = append(reasons, w.cannot(match.Rule.Source, "%s, but its condition%s %s. It allows this whenever the condition holds.",
			w.origin(match), w.condition(match.Rule), outcome))
	}
	for _, match := range w.wouldAllow(func(q *authz.Question) { q.Now = time.Time{} }) {
		reasons = append(reasons, w.cannot(match.Rule.Source, "the policy %s allowed this until %s. An admin can give it a later end.",
			quote(match.Rule.Source.Name), match.Rule.Until.Format(store.SentenceLayout)))
	}
	for _, match := range w.wouldAllow(func(q *authz.Question) { q.Insider = true }) {
		reasons = append(reasons, w.cannot(match.Rule.Source, "%s, but it gives this only to those inside %s. An admin can invite %s.",
			w.origin(match), w.root(), w.them))
	}
	if w.wouldAllow(openUp) != nil {
		return append(reasons, w.cannot(fromPrivacy, "%s is private, so what %s have above it does not reach in. An admin can invite %s, or make it public.",
			w.community(w.nearestPrivate()), w.they, w.them))
	}
	return append(reasons, w.missing())
}

// wouldAllow returns the rules that would allow the action if one thing were otherwise.
func (w *voice) wouldAllow(suppose func(*authz.Question)) []authz.Match {
	question := w.standing.Question()
	suppose(&question)
	if !question.Decide(w.action).Allowed {
		return nil
	}
	return slices.DeleteFunc(question.Matches(w.action), func(m authz.Match) bool { return m.Rule.Effect == authz.Deny })
}

// meetingAllows evaluates conditions as if those of the allows held, and no others.
func (w *voice) meetingAllows() func(string) (bool, error) {
	question := w.standing.Question()
	question.Evaluate = alwaysHolds
	met := map[string]bool{}
	for _, match := range question.Matches(w.action) {
		if match.Rule.Effect == authz.Allow {
			met[match.Rule.Condition] = true
		}
	}
	return func(condition string) (bool, error) { return met[condition], nil }
}

func openUp(q *authz.Question) {
	q.Path = slices.Clone(q.Path)
	for i := range q.Path {
		q.Path[i].Private = false
	}
}

func (w *voice) nearestPrivate() string {
	for _, community := range slices.Backward(w.standing.Place.Path) {
		if community.Private {
			return string(community.ID)
		}
	}
	return ""
}

// survivesArchiving asks whether a plain allow of the action would count here.
func (w *voice) survivesArchiving() bool {
	question := w.standing.Question()
	question.Rules = authz.NewRules(authz.Rule{
		Effect: authz.Allow, Actions: authz.Of(w.action), Credential: authz.Credential{Kind: authz.Anyone}, Community: string(w.standing.Place.ID),
	})
	return question.Decide(w.action).Allowed
}

// missing says that nothing allows the action, and what would.
func (w *voice) missing() *decide.Reason {
	standing := w.standing
	switch {
	case standing.Actor.ID == "":
		return w.cannot(fromDefault, "nobody is signed in. Sign in, and ask again.")
	case w.action == authz.Leave:
		return w.cannot(authz.Source{Kind: authz.FromMembership}, "%s are not a member of %s. Any member may leave.", w.they, w.here())
	case standing.Seat != nil && (w.action == authz.Apply || w.action == authz.Join):
		return w.cannot(fromDefault, "nothing allows it, and there is no need: %s are already a member of %s.", w.they, w.here())
	case w.action == authz.Apply:
		return w.noApplying()
	case w.action == authz.Join:
		return w.cannot(fromDefault, "no preference, policy or admission setting lets %s into %s directly. %s", w.them, w.here(), w.wayIn())
	}
	return w.cannot(fromDefault, "no role or policy allows it to %s in %s. %s", w.them, w.here(), w.rolesThatWould())
}

func (w *voice) noApplying() *decide.Reason {
	definition := preferences.Find(preferences.ApplicationsAllowed)
	source := authz.Source{Kind: authz.FromPreference, ID: string(definition.Type), Name: definition.DisplayName}
	switch private := w.nearestPrivate(); {
	case private != "":
		return w.cannot(fromPrivacy, "%s is private, and takes no applications. %s", w.community(private), w.wayIn())
	case w.standing.Place.Tree.Preferences.Get(definition).On():
		return w.cannot(source, "only full members of %s may apply below it. %s", w.root(), w.wayIn())
	}
	return w.cannot(source, "%s takes no applications. %s An admin can also turn on the preference %s.", w.root(), w.wayIn(), quote(source.Name))
}

// wayIn offers the ways in that are open.
func (w *voice) wayIn() string {
	for _, action := range []authz.Action{authz.Join, authz.Apply} {
		if w.standing.CanUnrecorded(action) {
			return fmt.Sprintf("Instead, %s can %s, or an admin can invite %s.", w.they, verbs[action], w.them)
		}
	}
	return fmt.Sprintf("An admin can invite %s.", w.them)
}

// rolesThatWould offers the lowest roles that would allow the action, held as
// near to the place as will do.
func (w *voice) rolesThatWould() string {
	place := w.standing.Place
	for _, at := range slices.Backward(place.Path) {
		var names []string
		for _, role := range place.Tree.Roles {
			if len(names) == mostRolesOffered || role.IsCustom && !w.readsRoles || role.IsOwner() && at.ID != place.RootID {
				continue
			}
			question := holding(w.standing.Question(), heldAt(authz.RoleHolder, role.ID, at.ID))
			if question.Insider = true; question.Decide(w.action).Allowed {
				names = append(names, quote(role.Name))
			}
		}
		if names == nil {
			continue
		}
		how := "give " + w.them
		if w.standing.Actor.Seat(at.ID, w.standing.At) == nil {
			how = "invite " + w.them + " with"
		}
		return fmt.Sprintf("An admin can %s the role %s in %s.", how, join(names, "or"), w.community(string(at.ID)))
	}
	return "An admin can allow it with a role or a policy."
}

func (w *voice) role(id string) string { return w.standing.Place.Tree.Role(store.ID(id)).Name }

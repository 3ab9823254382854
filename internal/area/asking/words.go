package asking

import (
	"fmt"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// verbs finish a sentence that begins "You may". A %s stands for the place.
var verbs = map[authz.Action]string{
	authz.Read:           "read %s",
	authz.Create:         "create communities in %s",
	authz.Update:         "change %s",
	authz.Delete:         "delete %s",
	authz.Grant:          "manage members",
	authz.Apply:          "apply",
	authz.Join:           "join",
	authz.Leave:          "leave",
	authz.Invite:         "invite people",
	authz.ManageRoles:    "manage roles",
	authz.SendMessages:   "send messages",
	authz.ManageMessages: "manage messages",
}

// An explainer words the reasons for one answer, from what the caller may see.
type explainer struct {
	v        *engine.View
	standing *decide.Standing
	action   authz.Action
	// name starts a sentence about the subject, and the pronouns refer back to it.
	// Where the subject is the caller, they are "You", "you" and "your".
	name, they, them, their string
	// readsRoles and readsConditions say how much of the settings the caller may know.
	readsRoles, readsConditions bool
	// err is the first failure to look up a name.
	err error
}

func newExplainer(v *engine.View, standing *decide.Standing, action authz.Action) (*explainer, error) {
	caller, err := decide.Ask(v).At(standing.Place).Standing()
	if err != nil {
		return nil, err
	}
	e := &explainer{
		v: v, standing: standing, action: action, name: "You", they: "you", them: "you", their: "your",
		readsRoles: !v.Caller().Anonymous() && readsForAnswers(caller), readsConditions: MayAsk(caller),
	}
	if actor := standing.Actor; actor.ID != v.Caller().UserID {
		e.they, e.them, e.their = "they", "them", "their"
		if actor.User != nil {
			e.name = actor.User.DisplayName
		} else {
			e.name, err = nameOf(v, actor.ID)
		}
	}
	return e, err
}

// because is a reason for: "You may join because ...".
func (e *explainer) because(source authz.Source, format string, args ...any) *decide.Reason {
	return reason(authz.Allow, source, fmt.Sprintf("%s may %s because %s", e.name, e.verb(), fmt.Sprintf(format, args...)))
}

// cannot is a reason against: "You cannot join: ...".
func (e *explainer) cannot(source authz.Source, format string, args ...any) *decide.Reason {
	return reason(authz.Deny, source, fmt.Sprintf("%s cannot %s: %s", e.name, e.verb(), fmt.Sprintf(format, args...)))
}

func reason(effect authz.Effect, source authz.Source, text string) *decide.Reason {
	r := &decide.Reason{Effect: effect, Source: string(source.Kind), SourceID: store.ID(source.ID), Text: text}
	if source.Name != "" {
		r.Source += ": " + source.Name
	}
	return r
}

func (e *explainer) verb() string {
	verb, known := verbs[e.action]
	if !known {
		return "do " + quote(string(e.action))
	}
	return strings.Replace(verb, "%s", e.here(), 1)
}

// here is the place asked about: "this challenge".
func (e *explainer) here() string { return e.community(string(e.standing.Place.ID)) }

// root is the top of the place's tree.
func (e *explainer) root() string { return e.community(string(e.standing.Place.RootID)) }

// community names any community, unless it is hidden from the caller.
func (e *explainer) community(id string) string {
	if place := e.standing.Place; id == string(place.ID) {
		if visible, err := decide.Visible(e.v, place); visible && err == nil {
			return "this " + place.Kind.Noun()
		}
	}
	name, err := nameOf(e.v, store.ID(id))
	if e.err == nil {
		e.err = err
	}
	return name
}

func nameOf(v *engine.View, id store.ID) (string, error) {
	caller, err := fault.Optional(decide.Ask(v).In(id).Standing())
	if caller == nil {
		return "a community that is hidden from you", err
	}
	return caller.Place.DisplayName, nil
}

func quote(name string) string { return `"` + name + `"` }

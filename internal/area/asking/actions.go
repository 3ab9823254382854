package asking

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
)

// ParseAction returns the action that a caller's name for it stands for. What
// names no single action is BAD_USER_INPUT.
func ParseAction(name string) (authz.Action, error) {
	var form validation.Form
	action := authz.Action(form.Name("action", name)).Canonical()
	if action == authz.All || action == authz.SeeCard {
		form.Fail(fault.Input("action", "%q is not an action to ask about. Name one privilege, or one of your application's actions.", action))
	}
	return action, form.Err
}

// builtInActions are the application-defined actions that the built-in roles name.
var builtInActions = func() (actions []authz.Action) {
	for _, role := range authz.BuiltInRoles() {
		for _, rule := range role.Adds {
			actions = append(actions, rule.Actions.Custom()...)
		}
	}
	return slices.DeleteFunc(actions, func(a authz.Action) bool { return a == authz.All })
}()

// NamedActions lists the application-defined actions that any rule of the trees names, sorted.
func NamedActions(trees ...*facts.Tree) []authz.Action {
	actions := slices.Clone(builtInActions)
	for _, tree := range trees {
		actions = append(actions, tree.CustomActions...)
	}
	slices.Sort(actions)
	return slices.Compact(actions)
}

// Actions lists the privileges of a standing, then the application-defined
// actions that it has among those that the tree names.
func Actions(standing *decide.Standing) []string {
	var names []string
	for _, privilege := range standing.Privileges() {
		names = append(names, string(privilege))
	}
	for _, action := range NamedActions(standing.Place.Tree) {
		if standing.CanUnrecorded(action) {
			names = append(names, string(action))
		}
	}
	return names
}

package store

import "slices"

// A Scope is something that a service account may do.
type Scope string

// The scopes. They are part of the API.
const (
	Check       Scope = "CHECK"
	Events      Scope = "EVENTS"
	Manage      Scope = "MANAGE"
	ActForUsers Scope = "ACT_FOR_USERS"
)

// everyScope is in the order of the stored bits, so a new one goes at the end.
var everyScope = []Scope{Check, Events, Manage, ActForUsers}

// Scopes is a set of scopes.
type Scopes int

// ScopesOf returns the set of those among the scopes that exist.
func ScopesOf(scopes ...Scope) (set Scopes) {
	for _, scope := range scopes {
		if i := slices.Index(everyScope, scope); i >= 0 {
			set |= 1 << i
		}
	}
	return set
}

// Has reports whether the set has any of the scopes.
func (s Scopes) Has(scopes ...Scope) bool { return s&ScopesOf(scopes...) != 0 }

// List returns the scopes in the set.
func (s Scopes) List() []Scope {
	return slices.DeleteFunc(slices.Clone(everyScope), func(scope Scope) bool { return !s.Has(scope) })
}

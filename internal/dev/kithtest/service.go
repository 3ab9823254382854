package kithtest

import "strings"

// Service makes a service account of the installation.
func (w *World) Service(scopes ...string) *Actor {
	w.T.Helper()
	return w.Admin().Service("", scopes...)
}

// Service makes a service account of a root, or with none of the installation. It is named for its scopes.
func (a *Actor) Service(root string, scopes ...string) *Actor {
	a.World.T.Helper()
	input := V{"name": strings.ToLower(strings.Join(scopes, " and ")) + " service", "scopes": scopes}
	if root != "" {
		input["communityID"] = root
	}
	made := a.Mutate("createServiceAccount", "CreateServiceAccountInput", input, "{ account { id name } token { secret } }")
	return &Actor{World: a.World, ID: made.Str("it.account.id"), Email: made.Str("it.account.name"), Token: made.Str("it.token.secret")}
}

// For returns the same caller, asking to act for a user.
func (a *Actor) For(user string) *Actor {
	acting := *a
	acting.actFor = user
	return &acting
}

// Keyed returns the same caller, sending an Idempotency-Key.
func (a *Actor) Keyed(key string) *Actor {
	keyed := *a
	keyed.key = key
	return &keyed
}

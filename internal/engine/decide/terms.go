package decide

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Terms name an actor, and how to assess them.
type Terms struct {
	Actor *facts.Actor
	// At defaults to the view's present.
	At store.Instant
	// Admin adds the credential of an acting platform admin.
	Admin bool
	// Discreet uses nothing that the caller could not see about someone who is not
	// Known: neither their address, nor their being in a community the caller may not READ.
	Discreet bool
	// Unsilenced asks what a bot could do if its own rules did not switch it off.
	Unsilenced bool
	// AsIfSecret counts only what names the actor, and nothing that the tree gives to everyone.
	AsIfSecret bool
	// Also are credentials beyond the actor's own, for one who stands in for many.
	Also []authz.Holding
	// Circumstances are for conditions. A check that guards a change leaves them empty.
	Circumstances
}

// Circumstances are what a host application tells conditions about a request.
type Circumstances struct {
	Environment, Subject, Resource, Action map[string]any
}

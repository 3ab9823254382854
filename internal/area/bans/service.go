// Package bans takes a contributor out of a community and those below it, and
// keeps them out until the ban is lifted.
//
// Start at ban.go. A ban covers its target's bots, and follows a person to their
// next account (follow.go). It is enforced by the evaluator and by membership.Admit.
package bans

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of a ban. Their subject is its target, and their data has the ban
// before and after. Before is null for a new ban, and after for a lifted one.
var (
	Banned   = store.DefineEvent("member.banned", store.ChangesSubject)
	Unbanned = store.DefineEvent("member.unbanned", store.ChangesSubject)
)

// A Service manages bans.
type Service struct{ writer *write.Writer }

// New returns the service.
func New(writer *write.Writer) *Service { return &Service{writer: writer} }

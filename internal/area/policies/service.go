// Package policies manages the rules that admins set on a community for chosen
// people, roles or groups, and the variables that their conditions read.
//
// A policy is made of the same permissions as a role, so this package builds on
// package roles. Every change obeys the ceiling; see check.go.
package policies

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of a policy. Their data has it before and after, null standing for none, and its policyID.
var (
	Created = store.DefineEvent("policy.created", store.ChangesRules)
	Updated = store.DefineEvent("policy.updated", store.ChangesRules)
	Deleted = store.DefineEvent("policy.deleted", store.ChangesRules)
	Expired = store.DefineEvent("policy.expired", store.ChangesRules)
)

// VariablesSet has the member as its subject, and their variables before and after.
var VariablesSet = store.DefineEvent("member.variables_set", store.ChangesSubject)

const (
	// Every request to a tree holds all its rules in memory, which is what these bound.
	maxPolicies = 1000
	maxBindings = 500

	sweepBatch = 200
)

// A Service manages policies and members' variables.
type Service struct{ writer *write.Writer }

// New returns the service.
func New(writer *write.Writer) *Service { return &Service{writer: writer} }

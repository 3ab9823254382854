// Package policies manages the rules that admins set on a community for chosen
// people, roles or groups, and the variables that their conditions read.
//
// A policy is made of the same permissions as a role, so this package builds on
// package roles. Start at policy.go: each change is checked in terms.go, and held
// to the ceiling in revise.go. A member's own variables are in variables.go.
package policies

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of a policy. Their data has the policyID, and the policy before and
// after. Before is null for a new policy, and after for one that has gone.
var (
	Created = store.DefineEvent("policy.created", store.ChangesRules)
	Updated = store.DefineEvent("policy.updated", store.ChangesRules)
	Deleted = store.DefineEvent("policy.deleted", store.ChangesRules)
	Expired = store.DefineEvent("policy.expired", store.ChangesRules)
)

// VariablesSet has the member as its subject, and their variables before and after.
var VariablesSet = store.DefineEvent("member.variables_set", store.ChangesSubject)

const (
	// The most policies in a tree, and IDs in each of a policy's three lists. Every
	// request to a tree holds all its rules in memory.
	maxPolicies = 1000
	maxBindings = 500

	sweepBatch = 200
)

// A Service manages policies and members' variables.
type Service struct{ writer *write.Writer }

// New returns the service.
func New(writer *write.Writer) *Service { return &Service{writer: writer} }

package model

import (
	"reflect"

	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/policies"
	"github.com/kith-server/kith/internal/store"
)

// What a change of settings would do.
type (
	Forecast       = asking.Forecast
	AccessChange   = asking.AccessChange
	AffectedPeople = asking.People
	RankChange     = asking.RankChange
	Rank           = asking.Rank
	PolicyState    = policies.State
)

// A ProposedChange is the input of one of several mutations.
type ProposedChange struct {
	UpdateHubPreference *community.PreferenceInput
	UpdateChallenge     *community.UpdateInput
	UpdateOpportunity   *community.UpdateInput
	UpdateRole          *UpdateRoleInput
	UpdatePermissions   *ProposedPermissions
	DeleteRole          *store.ID
	CreatePolicy        *CreatePolicyInput
	UpdatePolicy        *UpdatePolicyInput
	DeletePolicy        *store.ID
}

// ProposedPermissions are the arguments of updatePermissions.
type ProposedPermissions struct {
	RoleID      store.ID
	Permissions []*PermissionInput
}

// Count says how many of its fields are given.
func (c ProposedChange) Count() (given int) {
	for _, field := range reflect.ValueOf(c).Fields() {
		if !field.IsNil() {
			given++
		}
	}
	return given
}

package model

import (
	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/internal/area/roster"
	"github.com/kith-server/kith/internal/area/services"
	"github.com/kith-server/kith/internal/base/datetext"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
)

// What a host product uses: service accounts, and lists of members.
type (
	ServiceScope              = store.Scope
	ServiceAccount            = services.Account
	NewServiceAccount         = services.NewAccount
	CreateServiceAccountInput = services.CreateInput
	ServiceAccountConnection  = paging.Page[*ServiceAccount]
	ServiceAccountEdge        = paging.Edge[*ServiceAccount]
	SyncMemberInput           = roster.Row
	SyncReport                = roster.Report
	DateOrder                 = datetext.Order
)

// SyncMembersInput has its file as gqlgen gives it.
type SyncMembersInput struct {
	roster.Options
	CommunityID store.ID
	Members     []*roster.Row
	File        *graphql.Upload
	DateOrder   datetext.Order
}

type (
	// Node is any object that can be found by its ID.
	Node any
	// Entity is a user or a community.
	Entity any
)

// A Subgraph is the schema as a Federation gateway reads it.
type Subgraph struct{ SDL string }

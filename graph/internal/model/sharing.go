package model

import (
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
)

// The objects, enums and inputs of groups, resources, posts and the feed.
type (
	Group               = store.Community
	Resource            = store.Resource
	ResourceAccess      = store.ResourceAccess
	ResourceGrant       = store.ResourceGrant
	ResourceRequestKind = store.RequestKind
	AttachResult        = resources.AttachResult
	CreateResourceInput = resources.CreateInput
	UpdateResourceInput = resources.UpdateInput
	Post                = store.Post
	PostKind            = store.PostKind
	Notification        = store.Notification
	NotificationTopic   = store.Topic
)

// CreateGroupInput has a group's own words for a community's fields.
type CreateGroupInput struct {
	Name, Type, Description, ExternalID string
	OwnerID                             store.ID
	Discoverability                     store.Discoverability
}

// UpdateGroupInput has a group's own words for a community's fields.
type UpdateGroupInput struct {
	ID                                  store.ID
	Name, Type, Description, ExternalID *string
}

// Their pages.
type (
	GroupConnection           = paging.Page[*Group]
	GroupEdge                 = paging.Edge[*Group]
	ResourceConnection        = paging.Page[*Resource]
	ResourceEdge              = paging.Edge[*Resource]
	ResourceGrantConnection   = paging.Page[*ResourceGrant]
	ResourceGrantEdge         = paging.Edge[*ResourceGrant]
	ResourceRequestConnection = paging.Page[*ResourceRequest]
	ResourceRequestEdge       = paging.Edge[*ResourceRequest]
	PostConnection            = paging.Page[*Post]
	PostEdge                  = paging.Edge[*Post]
	NotificationConnection    = paging.Page[*Notification]
	NotificationEdge          = paging.Edge[*Notification]
)

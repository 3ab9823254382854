package model

import (
	"context"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// Request is any of the schema's kinds of request.
type Request interface{ isRequest() }

// RequestFields serves what every kind of request has.
type RequestFields struct{ *store.Request }

func (RequestFields) isRequest() {}

// Status counts an expiry from its very instant.
func (r RequestFields) Status(ctx context.Context) store.RequestStatus {
	return r.StatusAt(engine.From(ctx).Now())
}

// Reason is the note left by whoever denied it.
func (r RequestFields) Reason() *string { return nullable.Text(r.ClosingNote) }

// Community is the card that both sides of a request may see.
func (r RequestFields) Community(ctx context.Context) (*store.Community, error) {
	return CommunityOf(ctx, r.CommunityID)
}

// CommunityOf returns the community of something that the viewer has in hand,
// and whose card that entitles them to.
func CommunityOf(ctx context.Context, id store.ID) (*store.Community, error) {
	community, err := engine.From(ctx).Facts.Community(id)
	if err == nil && community == nil {
		return nil, fault.Missing("community")
	}
	return community, err
}

// An Application is a request of that kind.
type Application struct{ RequestFields }

// An Invitation is a request of that kind.
type Invitation struct{ RequestFields }

// A ResourceRequest is an offer of a resource, or a wish for one.
type ResourceRequest struct{ RequestFields }

// NewApplication wraps a row, or nil.
func NewApplication(row *store.Request) *Application {
	if row == nil {
		return nil
	}
	return &Application{RequestFields{row}}
}

// NewInvitation wraps a row, or nil.
func NewInvitation(row *store.Request) *Invitation {
	if row == nil {
		return nil
	}
	return &Invitation{RequestFields{row}}
}

// NewResourceRequest wraps a row, or nil.
func NewResourceRequest(row *store.Request) *ResourceRequest {
	if row == nil {
		return nil
	}
	return &ResourceRequest{RequestFields{row}}
}

// NewRequest wraps a row, or nil, as the type of its kind.
func NewRequest(row *store.Request) Request {
	switch {
	case row == nil:
		return nil
	case row.Kind == store.Application:
		return NewApplication(row)
	case row.Kind == store.Invitation:
		return NewInvitation(row)
	default:
		return NewResourceRequest(row)
	}
}

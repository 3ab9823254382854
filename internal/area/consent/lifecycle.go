// Package consent is the one lifecycle of everything that needs two sides'
// consent. A request goes once from OPEN to ACCEPTED, DENIED, CANCELLED or
// EXPIRED. Each area registers what its kind of request means.
//
// [Service] answers requests for a caller. The functions in record.go, such as [Open]
// and [Close], are for the areas to use inside their own writes.
package consent

import (
	"cmp"
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. Their data has the requestID, its kind and any resourceID.
// Their Aside is the request, a *store.Request.
var (
	Opened    = store.DefineEvent("request.opened", store.ChangesRequests)
	Accepted  = store.DefineEvent("request.accepted", store.ChangesRequests)
	Denied    = store.DefineEvent("request.denied", store.ChangesRequests)
	Cancelled = store.DefineEvent("request.cancelled", store.ChangesRequests)
	Expired   = store.DefineEvent("request.expired", store.ChangesRequests)
)

// Rows loads requests by ID, whoever is asking.
var Rows = cache.ForRequest(func(_ context.Context, db *gorm.DB, ids []store.ID) (map[store.ID]*store.Request, error) {
	return store.Index(withWithdrawnAt(db).Where(store.In("id", ids)), func(r *store.Request) store.ID { return r.ID })
}, nil)

// Sides says which sides of a request the caller is on.
type Sides struct{ Asked, Asking bool }

// A Kind is what an area knows about its sort of request.
type Kind struct {
	Sides func(*engine.View, *store.Request) (Sides, error)
	// Accept does what was asked for, and closes the request.
	Accept func(tx *write.Tx, request *store.Request, acceptRules []store.ID) error
	// NotAsked and NotAsking are the refusals for the wrong side.
	NotAsked, NotAsking error
}

// A Service decides requests of every kind.
type Service struct {
	// Kinds are set at start-up only.
	Kinds map[store.RequestKind]Kind

	writer *write.Writer
}

// New returns the service, with no kinds yet.
func New(writer *write.Writer) *Service {
	return &Service{writer: writer}
}

// Find returns a request to either of its sides, and nil to anyone else.
func (s *Service) Find(ctx context.Context, id store.ID) (*store.Request, error) {
	request, _, err := s.See(engine.From(ctx), id)
	return fault.Optional(request, err)
}

// See returns a request and the caller's sides of it, or NOT_FOUND if they are on neither.
func (s *Service) See(v *engine.View, id store.ID) (*store.Request, Sides, error) {
	request, err := Rows.Get(v.Cache, id)
	if err != nil {
		return nil, Sides{}, err
	}
	if request != nil && !v.Caller().Anonymous() {
		sides, err := s.Kinds[request.Kind].Sides(v, request)
		if err != nil || sides.Asked || sides.Asking {
			return request, sides, err
		}
	}
	return nil, Sides{}, fault.Missing("request")
}

// Accept says yes for the side that was asked. Whoever becomes a member by it
// must have accepted the rules, or accept them now. Repeating it changes
// nothing; after another decision it is REQUEST_CLOSED.
func (s *Service) Accept(ctx context.Context, id store.ID, acceptRules []store.ID) (*store.Request, error) {
	return s.decide(ctx, id, store.Accepted, func(tx *write.Tx, request *store.Request) error {
		return s.Kinds[request.Kind].Accept(tx, request, acceptRules)
	})
}

// Deny says no for the side that was asked, with an optional reason.
func (s *Service) Deny(ctx context.Context, id store.ID, reason string) (*store.Request, error) {
	return s.decide(ctx, id, store.Denied, func(tx *write.Tx, request *store.Request) error {
		var form validation.Form
		request.ClosingNote = form.Optional("reason", reason, validation.MaxMessage)
		if form.Err != nil {
			return form.Err
		}
		return Close(tx, store.Denied, request)
	})
}

// Cancel withdraws a request for the side that asked.
func (s *Service) Cancel(ctx context.Context, id store.ID) (*store.Request, error) {
	return s.decide(ctx, id, store.Cancelled, func(tx *write.Tx, request *store.Request) error {
		return Close(tx, store.Cancelled, request)
	})
}

func (s *Service) decide(ctx context.Context, id store.ID, status store.RequestStatus, apply func(*write.Tx, *store.Request) error) (*store.Request, error) {
	found, err := Rows.Get(engine.From(ctx).Cache, id)
	if err != nil {
		return nil, err
	}
	writer := s.writer.Unlocked()
	if found != nil {
		writer = s.writer.AsMember(found.CommunityID, found.ContributorID)
	}
	return write.Change(ctx, writer, func(tx *write.Tx) (*store.Request, error) {
		request, sides, err := s.See(tx.View, id)
		switch {
		case err != nil:
			return nil, err
		case status == store.Cancelled && !sides.Asking:
			return nil, s.Kinds[request.Kind].NotAsking
		case status != store.Cancelled && !sides.Asked:
			return nil, s.Kinds[request.Kind].NotAsked
		case request.StatusAt(tx.Now()) == status:
			return request, nil
		}
		if err := RequireOpen(tx.View, request); err != nil {
			return nil, err
		}
		if err := apply(tx, request); err != nil {
			return nil, err
		}
		return store.Find[store.Request](tx.DB(), id)
	})
}

// RequireOpen returns REQUEST_CLOSED for a request that is no longer open.
func RequireOpen(v *engine.View, request *store.Request) error {
	if status := request.StatusAt(v.Now()); status != store.Open {
		return fault.New(fault.RequestClosed, "This %s has %s, so nothing was changed.", cmp.Or(nouns[request.Kind], "request"), endings[status]).
			With("status", string(status))
	}
	return nil
}

var nouns = map[store.RequestKind]string{store.Application: "application", store.Invitation: "invitation"}

// endings finish a sentence that begins "This request has".
var endings = map[store.RequestStatus]string{
	store.Accepted: "already been accepted", store.Denied: "been declined", store.Cancelled: "been withdrawn", store.Expired: "expired",
}

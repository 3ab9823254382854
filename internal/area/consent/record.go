package consent

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const sweepBatch = 200

// Open stores new requests from the caller, and gives them their IDs. Whatever
// open request stood in the way must have been found by StillOpen.
func Open(tx *write.Tx, requests ...*store.Request) error {
	if len(requests) == 0 {
		return nil
	}
	caller := tx.Caller()
	for _, request := range requests {
		request.ID, request.State, request.CreatedAt = store.NewID(), store.Open, tx.Now()
		request.SenderID, request.SentAsAdmin = caller.UserID, caller.Admin
		Emit(tx, Opened, request)
	}
	return tx.DB().Create(requests).Error
}

// Emit appends an event about a request.
func Emit(tx *write.Tx, t store.EventType, request *store.Request) *store.Event {
	data := store.Data{"requestID": request.ID, "kind": request.Kind}
	if request.ResourceID != "" {
		data["resourceID"] = request.ResourceID
	}
	return tx.Emit(t, request.Location, request.ContributorID, data)
}

var closingEvents = map[store.RequestStatus]store.EventType{
	store.Accepted: Accepted, store.Denied: Denied, store.Cancelled: Cancelled, store.Expired: Expired,
}

// Close ends open requests, and stores whatever else was changed on them.
func Close(tx *write.Tx, status store.RequestStatus, requests ...*store.Request) error {
	for _, request := range requests {
		if _, err := end(tx, status, request); err != nil {
			return err
		}
	}
	return nil
}

// MetAnotherWay is true in the data of a request.accepted event if nobody
// answered the request, and what it was for came about all the same.
const MetAnotherWay = "metAnotherWay"

// Meet closes as ACCEPTED a request whose purpose was met another way.
func Meet(tx *write.Tx, request *store.Request) error {
	event, err := end(tx, store.Accepted, request)
	if err != nil {
		return err
	}
	event.Details[MetAnotherWay] = true
	return nil
}

func end(tx *write.Tx, status store.RequestStatus, request *store.Request) (*store.Event, error) {
	request.State, request.ClosedAt = status, tx.Now()
	if err := store.Update(tx.DB(), request); err != nil {
		return nil, err
	}
	event := Emit(tx, closingEvents[status], request)
	// These events name no actor. Nobody causes an expiry, and naming who declined an
	// invitation by address would tell the inviter whose address it is.
	if status == store.Expired || status == store.Denied && request.Address != "" {
		event.ActorID, event.ActedAsAdmin = "", false
	}
	return event, nil
}

// StillOpen returns the open requests that a query selects. It first closes
// those of them that have expired, so that they block nothing.
func StillOpen(tx *write.Tx, query *gorm.DB) ([]*store.Request, error) {
	found, err := store.All[store.Request](query.Where("requests.state = 'OPEN'").Order("requests.id"))
	if err != nil {
		return nil, err
	}
	var open []*store.Request
	for _, request := range found {
		if !request.ExpiresAt.Passed(tx.Now()) {
			open = append(open, request)
		} else if err := Close(tx, store.Expired, request); err != nil {
			return nil, err
		}
	}
	return open, nil
}

// CancelAll cancels the open requests that a query selects.
func CancelAll(tx *write.Tx, query *gorm.DB) error {
	open, err := StillOpen(tx, query)
	if err != nil {
		return err
	}
	return Close(tx, store.Cancelled, open...)
}

// Sweep records the expiry of requests whose time has passed.
func (s *Service) Sweep(ctx context.Context) error {
	return write.Drain(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return v.DB().Where("state = 'OPEN' AND expires_at <= ?", v.Now()).Limit(sweepBatch)
	}, func(tx *write.Tx, request *store.Request) error {
		return Close(tx, store.Expired, request)
	})
}

// List pages through the requests that a query selects, newest first. The
// caller must already have been found to be on a side of them.
func List(v *engine.View, query *gorm.DB, status *store.RequestStatus, args paging.Args) (*paging.Page[*store.Request], error) {
	query = query.Model(&store.Request{})
	if status != nil {
		query = query.Where(store.WithStatus(*status, v.Now()))
	}
	page, err := paging.Query(query, args, paging.Order[*store.Request]{
		Column: "requests.id", Descending: true, Key: func(r *store.Request) string { return string(r.ID) },
	})
	if err != nil {
		return nil, err
	}
	for _, request := range page.Nodes {
		v.Facts.ExpectActors(request.ContributorID, request.SenderID)
		v.Facts.ExpectPlaces(request.Location)
	}
	return page, nil
}

package consent

import (
	"cmp"
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Open stores new requests of one kind from the caller, and gives them their IDs. Whatever
// open request stood in the way must have been found by StillOpen.
func Open(tx *write.Tx, requests ...*store.Request) error {
	if len(requests) == 0 {
		return nil
	}
	var round int64
	if requests[0].Kind == store.Invitation {
		var err error
		if round, err = NextRound(tx); err != nil {
			return err
		}
	}
	caller := tx.Caller()
	for _, request := range requests {
		request.ID, request.State, request.CreatedAt = store.NewID(), store.Open, tx.Now()
		request.SenderID, request.SentAsAdmin, request.Round = caller.UserID, caller.Admin, round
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
	event := tx.Emit(t, request.Location, request.ContributorID, data)
	event.Aside = request
	return event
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
	// Naming who declined an invitation by address would tell the inviter whose address it is.
	if status == store.Denied && request.Address != "" {
		event.Attribute("")
	}
	return event, nil
}

// StillOpen returns the open requests that a query selects. It first closes those
// of them that have expired or been withdrawn, so that they block nothing.
func StillOpen(tx *write.Tx, query *gorm.DB) ([]*store.Request, error) {
	found, err := store.All[store.Request](withWithdrawnAt(query).Where("requests.state = 'OPEN'").Order("requests.id"))
	if err != nil {
		return nil, err
	}
	return closeLapsed(tx, found)
}

// closeLapsed closes the rows whose status is no longer OPEN, and returns the others.
func closeLapsed(tx *write.Tx, rows []*store.Request) (open []*store.Request, err error) {
	var withdrawn []store.ID
	for _, request := range rows {
		if request.WithdrawnAt != 0 {
			withdrawn = append(withdrawn, request.ID)
		}
	}
	acts, err := withdrawers(tx, withdrawn)
	if err != nil {
		return nil, err
	}
	var closed []*store.Request
	for _, request := range rows {
		status := request.StatusAt(tx.Now())
		if status == store.Open {
			open = append(open, request)
			continue
		}
		request.State, request.ClosedAt = status, cmp.Or(request.WithdrawnAt, tx.Now())
		acts[request.ID].Sign(Emit(tx, closingEvents[status], request)) // An expiry has no act, and so no actor.
		closed = append(closed, request)
	}
	return open, storeClosed(tx, closed)
}

// storeClosed stores the state of requests that have been closed, and nothing else of them.
func storeClosed(tx *write.Tx, requests []*store.Request) error {
	type closing struct {
		state store.RequestStatus
		at    store.Instant
	}
	alike := map[closing][]store.ID{}
	for _, request := range requests {
		c := closing{request.State, request.ClosedAt}
		alike[c] = append(alike[c], request.ID)
	}
	for c, ids := range alike {
		if err := tx.DB().Exec("UPDATE requests SET state = ?, closed_at = ? WHERE ?", c.state, c.at, store.In("id", ids)).Error; err != nil {
			return err
		}
	}
	return nil
}

// Cancel is Close as CANCELLED for requests on which nothing else was changed. It takes one statement.
func Cancel(tx *write.Tx, open []*store.Request) error {
	for _, request := range open {
		request.State, request.ClosedAt = store.Cancelled, tx.Now()
		Emit(tx, Cancelled, request)
	}
	return storeClosed(tx, open)
}

// CancelAll cancels the open requests that a query selects.
func CancelAll(tx *write.Tx, query *gorm.DB) error {
	open, err := StillOpen(tx, query)
	if err != nil {
		return err
	}
	return Cancel(tx, open)
}

// Sweep records the end of requests that have been withdrawn, or whose time has passed.
// It also finishes what EraseNotes began.
func (s *Service) Sweep(ctx context.Context) error {
	if err := s.sweepWithdrawn(ctx); err != nil {
		return err
	}
	if err := s.sweepNotes(ctx); err != nil {
		return err
	}
	return write.Sweep(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return v.DB().Table("requests").Select("root_id", "id").Where("state = 'OPEN' AND expires_at <= ?", v.Now())
	}, func(tx *write.Tx, _ store.ID, ids []store.ID) (bool, error) {
		// Asked for open rows, PostgreSQL might read the whole of an index that it takes to be empty.
		rows, err := store.All[store.Request](withWithdrawnAt(tx.DB()).Where(store.In("id", ids)).Order("id"))
		if err != nil {
			return false, err
		}
		_, err = closeLapsed(tx, slices.DeleteFunc(rows, func(r *store.Request) bool { return r.State != store.Open }))
		return false, err
	})
}

// List pages through the requests that a query selects, newest first. The
// caller must already have been found to be on a side of them.
func List(v *engine.View, query *gorm.DB, status *store.RequestStatus, args paging.Args) (*paging.Page[*store.Request], error) {
	query = withWithdrawnAt(query.Model(&store.Request{}))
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

// AwaitedByInvitations is the identity.Awaiter for the addresses that have an invitation open.
func AwaitedByInvitations(tx *write.Tx, addresses []store.Key) (awaited []store.Key, err error) {
	invited := gorm.Expr("? AND contributor_id IS NULL AND state = 'OPEN'", store.In("address", addresses))
	if err := tx.DB().Model(&store.Request{}).Where(invited).Distinct().Pluck("address", &awaited).Error; err != nil {
		return nil, err
	}
	// Someone who invites one of the others meanwhile cannot see yet whose it is.
	tx.Unless("SELECT 1 FROM requests WHERE ? AND NOT (?) AND ?", invited, store.In("address", awaited), store.NotInDeleted("requests"))
	return awaited, nil
}

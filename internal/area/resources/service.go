// Package resources has the things that people share with communities. A
// resource has admins and readers of its own, and attaching it to a community
// needs the consent of both sides.
//
// Start at [Service.Attach]. access.go has a resource's own admins and readers, and
// request.go the offers and requests that wait for the other side.
package resources

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. Their data has the resourceID.
var (
	Created = store.DefineEvent("resource.created", store.ChangesNothing)
	Updated = store.DefineEvent("resource.updated", store.ChangesNothing)
	Deleted = store.DefineEvent("resource.deleted", store.ChangesNothing)
	// AccessChanged has the user as its subject, and their new access.
	AccessChanged = store.DefineEvent("resource.access_changed", store.ChangesNothing)
	// Attached also has the requestID, if it came by one.
	Attached = store.DefineEvent("resource.attached", store.ChangesNothing)
	Detached = store.DefineEvent("resource.detached", store.ChangesNothing)
)

// A Service manages resources, and the requests to attach them.
type Service struct{ writer *write.Writer }

// New returns the service.
func New(writer *write.Writer) *Service {
	return &Service{writer: writer}
}

func emit(tx *write.Tx, t store.EventType, at store.Location, resource store.ID) *store.Event {
	return tx.Emit(t, at, "", store.Data{"resourceID": resource})
}

// The kinds of request that attach a resource.
var (
	OfferKind = consent.Kind{
		Sides: Sides, Accept: accept,
		NotAsked:  decide.Forbidden(authz.Update, "Deciding on an offered resource needs the UPDATE privilege. Wait for an admin, or cancel it."),
		NotAsking: fault.New(fault.Forbidden, "Only the resource's admins can withdraw its offer. Deny it instead."),
	}
	AskKind = consent.Kind{
		Sides: Sides, Accept: accept,
		NotAsked:  fault.New(fault.Forbidden, "Only the resource's admins who are members can answer. Wait for them, or cancel it."),
		NotAsking: decide.Forbidden(authz.Update, "Cancelling a community's request needs the UPDATE privilege. Deny it instead."),
	}
)

// lockOf names the lock that covers a resource, who has access to it, and the requests to attach it.
func lockOf(resource store.ID) store.ID { return "resource " + resource }

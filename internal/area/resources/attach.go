package resources

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// An AttachResult has either the resource, now attached, or the request to the other side.
type AttachResult struct {
	Resource *store.Resource
	Pending  *store.Request
}

// Attach attaches a resource at once for a caller who holds UPDATE and is its
// admin. With UPDATE and read access it asks the resource's admins who are
// members; for a member who is its admin it asks the holders of UPDATE. Anyone
// else is FORBIDDEN. A second request is ALREADY_EXISTS, and attaching what is
// attached changes nothing.
func (s *Service) Attach(ctx context.Context, community, id store.ID) (*AttachResult, error) {
	return write.Change(ctx, s.writer.InRoot(community).On(lockOf(id)), func(tx *write.Tx) (*AttachResult, error) {
		caller, err := decide.Ask(tx.View).In(community).Standing()
		if err != nil {
			return nil, err
		}
		speaksForCommunity := caller.Can(authz.Update)
		if !speaksForCommunity && (!takesPart(caller) || caller.Place.Archived(tx.Now())) {
			return nil, caller.Require(authz.Update)
		}
		resource, access, err := findWithAccess(tx.View, id)
		switch {
		case err != nil:
			return nil, err
		case access == store.NoAccess:
			return nil, fault.New(fault.Forbidden, "Attaching a resource needs access to it. Ask one of its admins.")
		case access == store.ReadAccess && !speaksForCommunity:
			return nil, decide.Forbidden(authz.Update, "A member can offer only a resource they are an admin of. Asking for another needs the UPDATE privilege.")
		}
		at := caller.Place.Location()
		if attached, err := store.Exists(attachment(tx, community, id)); attached || err != nil {
			return &AttachResult{Resource: resource}, err
		}
		open, err := stillValid(tx, tx.DB().Where("resource_id = ? AND community_id = ?", id, community))
		switch {
		case err != nil:
			return nil, err
		case speaksForCommunity && access == store.AdminAccess:
			return &AttachResult{Resource: resource}, attach(tx, at, id, open...)
		case len(open) > 0:
			return nil, fault.New(fault.AlreadyExists, "A request for this resource is already open here. Answer it, wait for its answer, or cancel it.").
				With("requestID", string(open[0].ID))
		}
		request := &store.Request{Kind: store.ResourceOffer, Location: at, ResourceID: id}
		if speaksForCommunity {
			request.Kind = store.ResourceAsk
			asked, err := AdminsIn(tx.View, id, community)
			if err != nil {
				return nil, err
			}
			if len(asked) == 0 {
				return nil, fault.New(fault.Forbidden, "None of the resource's admins is a member here, so there is nobody to ask. Invite one of them first.")
			}
		}
		return &AttachResult{Pending: request}, consent.Open(tx, request)
	})
}

// takesPart reports whether this is a member who may READ, and is not restricted to that.
func takesPart(s *decide.Standing) bool {
	return s.Seat != nil && !s.Restricted && s.Can(authz.Read)
}

func attachment(tx *write.Tx, community, resource store.ID) *gorm.DB {
	return tx.DB().Model(&store.Attachment{}).Where("community_id = ? AND resource_id = ?", community, resource)
}

// attach stores an attachment, and closes the open request for it, if there is one, as ACCEPTED.
func attach(tx *write.Tx, at store.Location, resource store.ID, open ...*store.Request) error {
	if err := consent.Close(tx, store.Accepted, open...); err != nil {
		return err
	}
	event := emit(tx, Attached, at, resource)
	if len(open) > 0 {
		event.Details["requestID"] = open[0].ID
	}
	return tx.DB().Create(&store.Attachment{Location: at, ResourceID: resource, AttachedAt: tx.Now()}).Error
}

// Detach takes a resource from a community. Either side may do so alone: a
// holder of UPDATE, or an admin of the resource. It is NOT_FOUND if the resource
// is not attached there.
func (s *Service) Detach(ctx context.Context, community, id store.ID) error {
	return s.writer.InRoot(community).On(lockOf(id)).Write(ctx, func(tx *write.Tx) error {
		access, err := Access(tx.View, id)
		if err != nil {
			return err
		}
		if access != store.AdminAccess {
			if _, err := decide.Ask(tx.View).In(community).Require(authz.Update); err != nil {
				return err
			}
		}
		row, err := store.First[store.Attachment](attachment(tx, community, id))
		if err != nil {
			return err
		}
		if row == nil {
			return fault.Missing("resource in this community")
		}
		emit(tx, Detached, row.Location, id)
		return attachment(tx, community, id).Delete(&store.Attachment{}).Error
	})
}

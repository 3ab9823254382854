package endings

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/bots"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/payments"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// lostInEvents returns the losses that have an event each, and that the caller may learn of.
func lostInEvents(v *engine.View, events []*store.Event, members []store.ID) (lost []item, err error) {
	for _, event := range events {
		var found []item
		switch event.Type {
		case consent.Cancelled:
			found, err = cancelled(v, event.Aside.(*store.Request), members)
		case bots.Deactivated:
			found, err = switchedOff(v, event)
		case payments.Stopped:
			found, err = lostBySubject(v, event, Renewals)
		case membership.Left:
			if event.Details.String("cause") == string(membership.OrganizationLost) {
				found, err = lostBySubject(v, event, Memberships)
			}
		}
		if err != nil {
			return nil, err
		}
		lost = append(lost, found...)
	}
	return lost, nil
}

// cancelled passes over the invitations that the members sent. Those are stakes, since only the first batch has events.
func cancelled(v *engine.View, request *store.Request, members []store.ID) ([]item, error) {
	kind, listedBy := Requests, []authz.Action{authz.Grant}
	var own bool
	if request.ResourceID != "" {
		kind, listedBy = ResourceRequests, []authz.Action{authz.Update}
		own = request.SenderID == v.Caller().UserID
	} else {
		candidate, err := knownCandidate(v, request, members)
		if candidate == nil {
			return nil, err
		}
		own, err = decide.ActsFor(v, candidate, false)
		if err != nil {
			return nil, err
		}
	}
	place, err := placeIfKnown(v, request.CommunityID, own, listedBy...)
	if place == nil {
		return nil, err
	}
	return []item{itemIn(place, kind, 1)}, nil
}

// knownCandidate returns the member whom a request would let in. An invitation to
// their address is theirs only for a caller who already knows whose address that is.
func knownCandidate(v *engine.View, request *store.Request, members []store.ID) (*facts.Actor, error) {
	for _, id := range members {
		member, err := fault.Optional(v.Facts.Actor(id))
		if member == nil || request.ContributorID == id {
			return member, err
		}
		if request.ContributorID != "" || request.Address != member.Address() {
			continue
		}
		if seen, err := decide.SeesAddress(v, member); !seen {
			return nil, err
		}
		return member, nil
	}
	return nil, nil
}

// switchedOff names a bot to those who see its status: its owner, and whoever holds GRANT where it is.
func switchedOff(v *engine.View, event *store.Event) ([]item, error) {
	bot, err := v.Facts.User(event.SubjectID)
	if bot == nil {
		return nil, err
	}
	place, err := placeIfKnown(v, event.CommunityID, bot.BotOwnerID == v.Caller().UserID, authz.Grant)
	if place == nil {
		return nil, err
	}
	return []item{{kind: Bots, count: 1, named: bot.ID, name: bot.DisplayName}}, nil
}

// lostBySubject tells of what an event's subject loses to whoever acts for them, or holds GRANT where it is.
func lostBySubject(v *engine.View, event *store.Event, kind Kind) ([]item, error) {
	holder, err := v.Facts.Actor(event.SubjectID)
	if err != nil {
		return nil, err
	}
	own, err := decide.ActsFor(v, holder, false)
	if err != nil {
		return nil, err
	}
	place, err := placeIfKnown(v, event.CommunityID, own, authz.Grant)
	if place == nil {
		return nil, err
	}
	return []item{itemIn(place, kind, 1)}, nil
}

// noteRoles notes what the events say of roles. Each is where the caller holds GRANT, or the write had been refused.
func (e *Ending) noteRoles(v *engine.View, events []*store.Event) error {
	for _, event := range events {
		var err error
		switch event.Type {
		case roles.Removed:
			err = e.noteFallback(v, event)
		case membership.RoleAssigned:
			err = e.noteMovedEnd(v, event)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (e *Ending) noteFallback(v *engine.View, event *store.Event) error {
	role, fallsBack := event.Details["leftWithRoleID"].(store.ID)
	if !fallsBack {
		return nil
	}
	tree, err := v.Facts.Tree(event.RootID)
	if err != nil {
		return err
	}
	e.LeftWith = tree.Role(role)
	return nil
}

func (e *Ending) noteMovedEnd(v *engine.View, event *store.Event) error {
	before, held := event.Details["before"].(store.Data)
	if !held {
		return nil
	}
	from, _ := before["expiresAt"].(store.Instant)
	to, _ := event.Details["expiresAt"].(store.Instant)
	i := slices.IndexFunc(e.MovedEnds, func(moved *MovedEnd) bool { return moved.From == from && moved.To == to })
	if i < 0 {
		i = len(e.MovedEnds)
		e.MovedEnds = append(e.MovedEnds, &MovedEnd{From: from, To: to})
	}
	moved := e.MovedEnds[i]
	moved.Count++
	if len(moved.Names) == mostNames {
		return nil
	}
	name, err := v.Facts.ContributorName(event.SubjectID)
	moved.Names = append(moved.Names, name)
	return err
}

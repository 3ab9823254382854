package admission

import (
	"cmp"
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/fault"
	"github.com/kith-server/kith/internal/gate"
	"github.com/kith-server/kith/internal/membership"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/signin"
	"github.com/kith-server/kith/internal/store"
)

// A LinkStatus says that a link works, or why it does not.
type LinkStatus string

// The statuses of a link.
const (
	StatusActive   LinkStatus = "ACTIVE"
	StatusRevoked  LinkStatus = "REVOKED"
	StatusExpired  LinkStatus = "EXPIRED"
	StatusUsedUp   LinkStatus = "USED_UP"
	StatusPaused   LinkStatus = "PAUSED"
	StatusOrphaned LinkStatus = "ORPHANED"
)

var linkProblems = map[LinkStatus]string{
	StatusRevoked:  "This link was revoked.",
	StatusExpired:  "This link has expired.",
	StatusUsedUp:   "This link has been used up.",
	StatusPaused:   "This community takes nobody in by link at present.",
	StatusOrphaned: "Whoever made this link cannot grant the role that it would give.",
}

func unusable(problem string) error {
	return fault.New(fault.LinkUnusable, "%s Ask an admin for a new link.", problem)
}

// LinkStatus says where a link that the caller has in hand stands.
func (s *Service) LinkStatus(ctx context.Context, link *store.InviteLink) (LinkStatus, error) {
	v := privileges.From(ctx)
	place, err := v.Place(link.CommunityID)
	if err != nil {
		return "", err
	}
	return statusOf(v, link, place)
}

func statusOf(v *privileges.View, link *store.InviteLink, place *privileges.Place) (LinkStatus, error) {
	switch {
	case link.IsRevoked():
		return StatusRevoked, nil
	case link.ExpiresAt.Passed(v.Now()):
		return StatusExpired, nil
	case link.MaxUses != nil && link.UseCount >= *link.MaxUses:
		return StatusUsedUp, nil
	case place.Archived(v.Now()) || !place.Tree.Gate(place.ID).Settings.Invites.Enabled:
		return StatusPaused, nil
	}
	return vouched(v, link, place, place.Tree.Role(link.RoleID), linkRole(place.Tree.Gate(place.ID), link))
}

// vouched is ACTIVE if the link's creator could hand out the roles today, and else ORPHANED.
func vouched(v *privileges.View, link *store.InviteLink, place *privileges.Place, roles ...*store.Role) (LinkStatus, error) {
	for _, role := range slices.Compact(roles) {
		if works, err := membership.StillGrants(v, link.CreatorID, link.CreatedAsAdmin, place, role); !works {
			return StatusOrphaned, err
		}
	}
	return StatusActive, nil
}

// An arrival is the caller with a link in hand.
type arrival struct {
	link   *store.InviteLink
	caller *privileges.Standing
	gate   *gate.Gate
	status LinkStatus
	// spent says that the caller has had their use of it.
	spent   bool
	verdict gate.Verdict
}

// arrive returns nil for a code that names no link.
func arrive(v *privileges.View, code string) (*arrival, error) {
	hash, err := signin.InviteHash(v, code)
	if err != nil {
		return nil, err
	}
	link, err := store.First[store.InviteLink](v.DB().Where("hash = ?", hash))
	if link == nil {
		return nil, err
	}
	place, err := fault.Optional(v.Place(link.CommunityID))
	if place == nil {
		return nil, err
	}
	a := &arrival{link: link, gate: place.Tree.Gate(place.ID)}
	if a.caller, err = v.Standing(place); err != nil {
		return nil, err
	}
	if a.status, err = statusOf(v, link, place); err != nil {
		return nil, err
	}
	if a.spent, err = store.Exists(v.DB().Model(&store.LinkUse{}).Where("link_id = ? AND user_id = ?", link.ID, a.caller.Actor.ID)); err != nil {
		return nil, err
	}
	candidate, err := v.Candidate(a.caller.Actor, a.gate)
	if err != nil {
		return nil, err
	}
	candidate.Link = link
	a.verdict = a.gate.Judge(candidate, v.Now())
	// The settings may give another role than the link's. Unless the address alone
	// would bring it, it is the link's creator who hands it out.
	if role, alone := a.verdict.Role, a.caller.Admission.Role; a.status == StatusActive && a.caller.Seat == nil &&
		role != nil && role.ID != link.RoleID && (alone == nil || alone.ID != role.ID) {
		a.status, err = vouched(v, link, place, role)
	}
	return a, err
}

// A Preview is what a link shows to whoever has its code.
type Preview struct {
	Community        *store.Community
	Usable           bool
	Status           LinkStatus
	RequiresApproval bool
	// The rest is set while the link is usable.
	Note              *string
	Role              *store.Role
	MembershipSeconds *int
}

// Preview shows a link to anyone, and changes nothing. It is nil for an unknown
// code, and for an unusable link to a community that the caller cannot see.
func (s *Service) Preview(ctx context.Context, code string) (*Preview, error) {
	v := privileges.From(ctx)
	a, err := arrive(v, code)
	if a == nil || err != nil {
		return nil, err
	}
	if a.spent && a.status == StatusActive && a.caller.Seat == nil {
		a.status = StatusUsedUp
	}
	place := a.caller.Place
	preview := &Preview{Community: place.Community, Status: a.status, Usable: a.status == StatusActive, RequiresApproval: a.gate.Settings.Invites.RequireApproval}
	if !preview.Usable {
		if visible, err := v.Visible(place); !visible {
			return nil, err
		}
		return preview, nil
	}
	preview.Note, preview.MembershipSeconds = a.link.Note, a.link.MembershipSeconds
	preview.Role = cmp.Or(a.verdict.Role, place.Tree.Role(a.link.RoleID))
	return preview, nil
}

// A Redemption has either the membership, or the application that may lead to it.
type Redemption struct {
	Membership  *store.Membership
	Application *store.Request
}

// Redeem lets the caller in by a link, or applies for them where links need
// approval. A repeat, a member and a refused attempt spend no use. It is
// LINK_UNUSABLE for a link that does not work, or that they have used and left,
// and FORBIDDEN where a ban, a deny or the settings keep them out.
func (s *Service) Redeem(ctx context.Context, code string, acceptRules []store.ID, answers []*membership.AnswerInput) (Redemption, error) {
	return privileges.Change(ctx, s.Engine, func(tx *privileges.Tx) (result Redemption, err error) {
		a, err := arrive(tx.View, code)
		switch {
		case err != nil:
			return result, err
		case a == nil:
			return result, unusable("No link has this code. Check that it was copied whole.")
		case a.caller.Seat != nil && (a.spent || a.status == StatusActive):
			result.Membership, err = membership.Row(tx.View, a.caller.Actor.ID, a.link.CommunityID)
			return result, err
		case a.spent && !a.caller.Banned:
			result.Application, err = a.pending(tx)
			return result, err
		case a.status != StatusActive:
			return result, unusable(linkProblems[a.status])
		}
		entry, err := a.entry(tx)
		if err != nil {
			return result, err
		}
		if a.gate.Settings.Invites.RequireApproval {
			result.Application, err = membership.OpenApplication(tx, entry, acceptRules, answers)
		} else if err = membership.RequireRules(tx, entry.Actor, entry.Place, acceptRules); err == nil {
			result.Membership, err = membership.Admit(tx, entry)
		}
		if err != nil {
			return result, err
		}
		return result, a.spend(tx)
	})
}

// pending returns the open application that the caller made by this link.
func (a *arrival) pending(tx *privileges.Tx) (*store.Request, error) {
	open, err := membership.OpenRequests(tx, a.caller.Actor, a.caller.Place)
	if i := slices.IndexFunc(open, func(r *store.Request) bool { return r.Via == string(a.link.ID) }); i >= 0 {
		return open[i], nil
	}
	return nil, cmp.Or(err, unusable("You have had your one use of this link."))
}

// entry returns the terms on which the caller comes in, or the refusal.
func (a *arrival) entry(tx *privileges.Tx) (membership.Entry, error) {
	caller, link := a.caller, a.link
	entry := membership.Entry{
		Actor: caller.Actor, Place: caller.Place, Role: a.verdict.Role,
		Route: store.ByInviteLink, Via: string(link.ID), SponsorID: link.CreatorID,
	}
	if link.MembershipSeconds != nil {
		entry.ExpiresAt = tx.Now().Add(gate.Seconds(*link.MembershipSeconds))
	}
	// A link stands in for an allow, and so does not beat a deny.
	if decision := caller.Decide(authz.Join); !decision.Allowed && decision.Rule != nil {
		return entry, caller.Require(authz.Join)
	}
	if !a.verdict.Admitted {
		return entry, privileges.Forbidden(authz.Join,
			"This link is not enough by itself: the %s also looks at your verified address, and does not admit it. Sign in with the address that its admins expect, or ask them.",
			caller.Place.Kind.Noun())
	}
	if link.CreatorID == caller.Actor.ID && !link.CreatedAsAdmin {
		return entry, membership.MayKeep(tx.View, caller, entry.Role, entry.ExpiresAt)
	}
	return entry, nil
}

func (a *arrival) spend(tx *privileges.Tx) error {
	use := &store.LinkUse{ID: store.NewID(), LinkID: a.link.ID, UserID: a.caller.Actor.ID, UsedAt: tx.Now()}
	if err := tx.DB().Create(use).Error; err != nil {
		return err
	}
	tx.Emit(LinkUsed, a.caller.Place.Location(), use.UserID, store.Data{"linkID": use.LinkID})
	return tx.DB().Model(a.link).Update("use_count", a.link.UseCount+1).Error
}

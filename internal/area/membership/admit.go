package membership

import (
	"cmp"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// An Entry is someone coming into a community, with a role and until some time.
type Entry struct {
	Actor *facts.Actor
	Place *facts.Place
	// Role defaults to Member.
	Role  *store.Role
	Route store.Route
	Via   string
	// ByOrganization is Membership.ByOrganization.
	ByOrganization bool
	SponsorID      store.ID
	// ExpiresAt ends the membership. Nothing automatic removes an Owner, so for
	// one it ends the role instead.
	ExpiresAt store.Instant
	// JoinedAt, if set, is when they became a member in the system that they are imported from.
	JoinedAt store.Instant
	// Giver is whoever hands out the role. An entry with none adds nothing for a member.
	Giver *decide.Standing
	// Request is the application or the invitation that is being accepted, if any.
	Request *store.Request
}

// Admit makes a member, once the caller has been found to have the right. It
// enforces what is true of every way in: no ban applies, the rules are accepted,
// and their other open requests there are settled. Someone who is a member already
// gets what the entry adds to their membership.
func Admit(tx *write.Tx, entry Entry) (*store.Membership, error) {
	if err := Settle(tx, entry.Actor, entry.Place.RootID); err != nil {
		return nil, err
	}
	isMember := entry.Actor.Seat(entry.Place.ID, tx.Now()) != nil
	if isMember && entry.Giver == nil {
		return Row(tx.View, entry.Actor.ID, entry.Place.ID)
	}
	entry.Role = cmp.Or(entry.Role, entry.Place.Tree.BuiltIn(authz.MemberPosition))
	if err := entry.check(tx.View); err != nil {
		return nil, err
	}
	if entry.Request != nil {
		entry.Request.ContributorID = entry.Actor.ID
		if err := consent.Close(tx, store.Accepted, entry.Request); err != nil {
			return nil, err
		}
	}
	var created *store.Membership
	var err error
	if isMember {
		err = widen(tx, entry)
	} else {
		created, err = create(tx, entry)
	}
	if err != nil {
		return nil, err
	}
	hadOthers, err := meetRequests(tx, entry)
	if err != nil {
		return nil, err
	}
	hadPasses, err := ApplyPasses(tx, entry.Actor.ID, entry.Place.ID)
	if err != nil {
		return nil, err
	}
	if isMember || hadOthers || hadPasses { // Each may have widened the membership, so it is read again.
		return Row(tx.View, entry.Actor.ID, entry.Place.ID)
	}
	return created, nil
}

// create stores a newcomer's membership and its one role.
func create(tx *write.Tx, entry Entry) (*store.Membership, error) {
	// An applicant accepted the rules of that day, and a newer version does not stand in the way.
	if entry.Request == nil || entry.Request.Kind != store.Application {
		if err := RequireRules(tx, entry.Actor, entry.Place, nil); err != nil {
			return nil, err
		}
	}
	if err := entry.requirePassWithLink(tx.View); err != nil {
		return nil, err
	}
	m, grant := entry.rows(tx)
	if err := tx.DB().Create(m).Error; err != nil {
		return nil, err
	}
	return m, tx.DB().Create(grant).Error
}

// rows emits a newcomer's event, and returns the membership and the role that are to be stored.
func (e *Entry) rows(tx *write.Tx) (*store.Membership, *store.RoleGrant) {
	m := e.newMembership(tx.Now())
	m.ID = store.NewID()
	m.Unconfirmed = e.isUnasked(tx.Caller())
	grant := &store.RoleGrant{MembershipID: m.ID, RoleID: e.Role.ID, GrantedAt: tx.Now()}
	data := store.Data{"membershipID": m.ID, "route": m.Route, "roleID": e.Role.ID, "expiresAt": m.ExpiresAt}
	if e.Role.IsOwner() || e.Route == store.ByPass { // The membership does not end with the entry.
		grant.ExpiresAt = e.ExpiresAt
	}
	if e.Route == store.ByPass {
		if end, given := e.holding(tx.Now()).Roles[e.Role]; given {
			grant.ExpiresAt, grant.WithoutPass = end, store.LongAgo
		}
	}
	if m.ExpiresAt.Outlasts(grant.ExpiresAt) {
		data["roleExpiresAt"] = grant.ExpiresAt
	}
	tx.Emit(Joined, m.Location, m.ContributorID, data).Aside = e.Actor
	return m, grant
}

// newMembership returns the membership that the entry gives a newcomer, with the times of the cleanup rules.
func (e *Entry) newMembership(now store.Instant) *store.Membership {
	m := &store.Membership{
		ContributorID: e.Actor.ID, Location: e.Place.Location(),
		Route: e.Route, Via: e.Via, ByOrganization: e.ByOrganization,
		SponsorID: e.SponsorID, JoinedAt: cmp.Or(e.JoinedAt, now), ExpiresAt: e.ExpiresAt,
	}
	if e.Role.IsOwner() {
		m.ExpiresAt = 0
	}
	if e.Route == store.ByPass {
		m.ExpiresAt = e.holding(now).EndsAt
	}
	if verdict.IsMethod(m.Route) || m.Route == store.ByAssignment {
		m.TermEndsAt = m.ExpiresAt
	}
	Schedule(m, e.Actor, e.Place.Tree.Gate(e.Place.ID), now)
	return m
}

// isUnasked reports whether a person is being added with no act of their own. An acting platform
// admin and the installation's MANAGE, who see every address, answer for those they add.
func (e *Entry) isUnasked(by callers.Caller) bool {
	return (e.Route == store.ByAssignment || e.Route == store.ByImport && e.Request == nil) && e.Actor.IsPerson() && !by.Operates()
}

// check refuses an entry that nobody has the right to make, whatever its route.
func (e *Entry) check(v *engine.View) error {
	noun := e.Place.Kind.Noun()
	switch {
	case e.Actor.BannedAt(e.Place.Location()):
		return decide.Forbidden(authz.Join, "A ban closes this %s to them. An admin must lift it first.", noun)
	case e.Place.Archived(v.Now()) && !v.Caller().Admin:
		return decide.Forbidden(authz.Join, "This %s is archived, and takes no new members.", noun)
	case e.Actor.IsService():
		return fault.New(fault.Forbidden, "A service account is a member of nothing. Act for a user, or add one.")
	case e.Actor.ID == e.Place.ID:
		return fault.Input("contributorID", "An organization cannot be a member of itself.")
	}
	return MayHold(e.Actor, e.Role, 0)
}

// MayHold refuses Owner to a bot, and to a membership that is to expire. The
// actor is nil while it is not yet known.
func MayHold(actor *facts.Actor, role *store.Role, membershipExpiry store.Instant) error {
	switch {
	case role == nil || !role.IsOwner():
		return nil
	case actor != nil && actor.User != nil && actor.User.IsBot():
		return fault.New(fault.Forbidden, "A bot cannot own anything. Let a person be the Owner.")
	case membershipExpiry != 0:
		return fault.Input("expiresAt", "Nothing automatic removes an Owner. Add them with another role, then assign Owner with an expiry.")
	}
	return nil
}

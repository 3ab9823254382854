package store

import (
	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// A Route is a way into a community.
type Route string

// The ways in.
const (
	ByCreating    Route = "CREATED"
	ByJoining     Route = "JOINED"
	ByApplication Route = "APPLICATION"
	ByInvitation  Route = "INVITATION"
	ByAssignment  Route = "ASSIGNED"
	ByEmailList   Route = "EMAIL_LIST"
	ByDomain      Route = "DOMAIN"
	ByInviteLink  Route = "INVITE"
	ByImport      Route = "IMPORTED"
	ByPass        Route = "PASS"
	ByDirectory   Route = "DIRECTORY"
	ByConnection  Route = "SSO"
)

// A Membership puts a contributor in a community. Its row may outlast it by a
// moment, until the sweep; see LiveMemberships.
type Membership struct {
	ID            ID
	ContributorID ID
	Location
	Route Route
	// Via says more about the route: which domain, or which link.
	Via string
	// ByOrganization says that the member could join only as one of an organization that the hub names.
	ByOrganization bool
	// SponsorID is whoever invited, approved or assigned the member.
	SponsorID ID
	// Unconfirmed says that another added this person, who has yet to take part.
	// Until they do, the membership shows their address to nobody.
	Unconfirmed bool
	// Settings are the member's variables, which conditions can read.
	Settings     map[string]any `gorm:"serializer:json"`
	JoinedAt     Instant
	ExpiresAt    Instant
	RestrictedAt Instant
	// A bot is switched off from SilencedFrom, if set, until SilencedUntil, if set.
	SilencedFrom  Instant
	SilencedUntil Instant
	// TermEndsAt is the end that came with the link or the passes, whatever the cleanup
	// rules add, or with the assignment, whatever an invitation adds.
	TermEndsAt Instant
	// HeldUntil, if set, is how long a membership that follows passes lasts without any.
	HeldUntil Instant
	// CarriedRestriction is the start of a Restriction from an earlier membership.
	CarriedRestriction Instant
	// Extended says that its times were set by hand, in place of the cleanup rules'.
	Extended bool
	// ActiveAt is the last post or visit. It is kept only while a cleanup rule asks.
	ActiveAt Instant
	// ReviewAt is when a NOTIFY rule falls due.
	ReviewAt Instant
	// Each of these is the time that people were last told of, ahead or once it came.
	WarnedExpiry, WarnedRestriction Instant
	NotedRestriction, NotedReview   Instant
	// Ending is set once someone has ended it, and so all of the contributor's below it.
	Ending *Ending `gorm:"serializer:json"`
}

// FollowsPasses reports whether the membership's term is that of its member's passes.
func (m *Membership) FollowsPasses() bool { return m.Route == ByPass && !m.Extended }

// An Ending says why a membership was ended, and by whom. It comes with an expiry of LongAgo.
type Ending struct {
	Cause string `json:"cause"`
	Act
	// Vacant says that the contributor was no member here. The row is there only to end those below.
	Vacant bool `json:"vacant,omitempty"`
}

// LongAgo has passed on every replica, however far behind its clock is.
const LongAgo Instant = 1

// A RoleGrant is a role that a membership holds.
type RoleGrant struct {
	MembershipID ID `gorm:"primaryKey"`
	RoleID       ID `gorm:"primaryKey"`
	GrantedAt    Instant
	ExpiresAt    Instant
	// WithoutPass is set while a pass gives the role, or makes it last longer. It is
	// when the role would end with no pass, and so LongAgo if it came by passes alone.
	WithoutPass Instant
	// WarnedExpiry is the expiry that people were last warned of.
	WarnedExpiry Instant
	// RootID is no column, and is set only by GrantsWithRoots.
	RootID ID `gorm:"->"`
}

// Root returns the top of the grant's tree, for a row from GrantsWithRoots.
func (g *RoleGrant) Root() ID { return g.RootID }

// GrantsWithRoots has a query of role_grants say which tree each is in.
func GrantsWithRoots(query *gorm.DB) *gorm.DB {
	return query.Select("role_grants.*, (SELECT root_id FROM roles WHERE roles.id = role_id) AS root_id")
}

// fromMembershipAndAbove selects, as held, a row of memberships and the same
// contributor's memberships above it. The first of their expiries ends the row.
// Decisions have the same rule in facts.Actor.SeatEnd.
const fromMembershipAndAbove = `FROM memberships held WHERE held.contributor_id = memberships.contributor_id
		AND held.community_id IN (memberships.community_id, memberships.branch_id, memberships.root_id)`

// heldExpiry keeps the planner off the index of expiries. With stale statistics
// PostgreSQL takes that index to be empty, and reads all of it for every row.
const heldExpiry = "NULLIF(held.expires_at, 0)"

// MembershipEnd is when a row of memberships ends, or NULL if it never does.
func MembershipEnd() clause.Expression {
	return gorm.Expr("(SELECT MIN(" + heldExpiry + ") " + fromMembershipAndAbove + ")")
}

// LiveMemberships is the condition that a row of memberships is in force: its
// MembershipEnd has not come. Only a row that is below a root, and has not itself
// expired, costs a look-up.
func LiveMemberships(now Instant) clause.Expression {
	return gorm.Expr("(COALESCE(memberships.expires_at > ?, TRUE) AND (memberships.branch_id IS NULL OR NOT EXISTS (SELECT 1 "+
		fromMembershipAndAbove+" AND "+heldExpiry+" <= ?)))", now, now)
}

// LiveGrants is the condition that a row of role_grants, under the name g, is in force.
func LiveGrants(now Instant) clause.Expression {
	return gorm.Expr("(? AND ?)", UnexpiredGrants(now), NotDeleted("g.role_id"))
}

// UnexpiredGrants is LiveGrants, but holds for a grant of a deleted role too.
func UnexpiredGrants(now Instant) clause.Expression {
	return gorm.Expr("(g.expires_at IS NULL OR g.expires_at > ?)", now)
}

// An OrganizationReview says that some of a hub's members may be in none of the organizations that it names.
type OrganizationReview struct {
	CommunityID ID `gorm:"primaryKey"`
}

// Root names the lock that the review needs.
func (r *OrganizationReview) Root() ID { return r.CommunityID }

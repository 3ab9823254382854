package store

import (
	"cmp"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// A RequestKind says who asks whom for what.
type RequestKind string

// The requests that lead to a membership.
const (
	Application RequestKind = "APPLICATION"
	Invitation  RequestKind = "INVITATION"
)

// The requests that lead to a resource being attached.
const (
	ResourceOffer RequestKind = "OFFERED_TO_COMMUNITY"
	ResourceAsk   RequestKind = "ASKED_BY_COMMUNITY"
)

// A RequestStatus is where a request stands. It leaves Open once, for good.
type RequestStatus string

// The statuses of a request.
const (
	Open      RequestStatus = "OPEN"
	Accepted  RequestStatus = "ACCEPTED"
	Denied    RequestStatus = "DENIED"
	Cancelled RequestStatus = "CANCELLED"
	Expired   RequestStatus = "EXPIRED"
)

// A Request is one side asking the other for its consent.
type Request struct {
	ID   ID
	Kind RequestKind
	// State is as last written. StatusAt also takes the expiry and any Withdrawal into account.
	State RequestStatus
	Location
	// ContributorID is empty for an invitation by address, until it is accepted.
	ContributorID ID
	Address       Key
	AddressText   string
	// ResourceID is set, in place of those three, for a request to attach one.
	ResourceID  ID
	SenderID    ID
	SentAsAdmin bool
	// RoleID, Route, Via and MembershipExpiresAt describe the membership to come.
	RoleID              ID
	Route               Route
	Via                 string
	MembershipExpiresAt Instant
	Note                string
	Answers             []*Answer `gorm:"serializer:json"`
	ClosingNote         string
	CreatedAt           Instant `gorm:"autoCreateTime:false"`
	ExpiresAt           Instant
	ClosedAt            Instant
	// Round is higher than that of every Withdrawal that an invitation's sender had when sending it.
	Round int64
	// WithdrawnAt is set while a Withdrawal cancels a row that is still open. It is
	// no column: package consent works it out as it loads the row.
	WithdrawnAt Instant `gorm:"->"`
}

// An Answer keeps its question as it was asked, since forms change.
type Answer struct {
	Question string `json:"question"`
	Text     string `json:"text"`
}

// StatusAt returns the request's status, whether or not the sweep has run.
func (r *Request) StatusAt(now Instant) RequestStatus {
	switch {
	case r.WithdrawnAt != 0:
		return Cancelled
	case r.State == Open && r.ExpiresAt.Passed(now):
		return Expired
	default:
		return r.State
	}
}

// AfterFind is called by GORM. It gives a withdrawn invitation the time of its withdrawal as ClosedAt.
func (r *Request) AfterFind(*gorm.DB) error {
	r.ClosedAt = cmp.Or(r.ClosedAt, r.WithdrawnAt)
	return nil
}

// WithStatus is StatusAt as a condition on rows of requests.
func WithStatus(status RequestStatus, now Instant) clause.Expression {
	const undecided = "requests.state = 'OPEN' AND NOT " + Withdrawn
	switch status {
	case Open:
		return gorm.Expr(undecided+" AND (requests.expires_at IS NULL OR requests.expires_at > ?)", now)
	case Expired:
		return gorm.Expr("(requests.state = 'EXPIRED' OR requests.expires_at <= ? AND "+undecided+")", now)
	case Cancelled:
		return gorm.Expr("(requests.state = 'CANCELLED' OR " + Withdrawn + ")")
	default:
		return gorm.Expr("requests.state = ?", status)
	}
}

// AddressedTo is the condition that a request is for a contributor, or is an
// invitation to its verified address that no other account has accepted.
func AddressedTo(contributor ID, address Key) clause.Expression {
	return gorm.Expr("(requests.contributor_id = ? OR requests.address = ? AND requests.contributor_id IS NULL)", contributor, address)
}

package store

import (
	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// A PassSource is what issues, renews and ends the passes of a type.
type PassSource string

// The sources of passes.
const (
	Manual        PassSource = "MANUAL"
	FromStripe    PassSource = "STRIPE"
	FromToken     PassSource = "TOKEN"
	FromPOAP      PassSource = "POAP"
	FromGuild     PassSource = "GUILD"
	FromDirectory PassSource = "DIRECTORY"
)

// GoesByWallet reports whether a source's passes have no end, and last until a check finds the wallet wanting.
func (s PassSource) GoesByWallet() bool { return s == FromToken || s == FromPOAP || s == FromGuild }

// A PassType is a sort of pass that one community takes. Its source, its role and its terms never change.
type PassType struct {
	ID ID
	Location
	Name     string
	Source   PassSource
	RoleID   ID
	AutoJoin bool
	// Closed says that nobody new gets one. Those that there are run on, and are renewed.
	Closed bool
	Terms  PassTerms `gorm:"serializer:json"`
	// PowersUntil is when its maker's powers were to end. See Pass.PowersUntil.
	PowersUntil Instant
}

// Offered reports whether anyone could get such a pass by themselves.
func (t *PassType) Offered() bool {
	return t.Source != Manual && t.Source != FromDirectory && !t.Closed
}

// PassTerms are a source's own settings. Only that source's field is set.
type PassTerms struct {
	Stripe *PriceTerms `json:"stripe,omitempty"`
	Token  *TokenTerms `json:"token,omitempty"`
	POAP   *POAPTerms  `json:"poap,omitempty"`
	Guild  *GuildTerms `json:"guild,omitempty"`
}

// A Pass says that an outside fact holds of a contributor until some time.
type Pass struct {
	ID     ID
	TypeID ID
	Location
	// HolderID is empty while nobody has verified the Address, which is set if that is how the holder was named.
	HolderID    ID
	Address     Key
	AddressText string
	// Reference is the source's name for the fact, and is unique in the type.
	Reference Key
	IssuedAt  Instant
	ExpiresAt Instant
	// Ended is set with the event that says so. An expiry holds from its instant, before that.
	Ended bool
	// RenewsAt is when the source expects to renew it. Nobody is warned of an end that is not expected to come.
	RenewsAt Instant
	// PowersUntil is when the powers of whoever issued it were to end. It keeps the
	// holder a member past that time, but not in the roles that others gave them.
	PowersUntil Instant
	// CheckedAt is when a source that must ask last got an answer, and CheckDueAt when it asks again.
	CheckedAt, CheckDueAt Instant
}

// InForce reports whether the pass counts at an instant.
func (p *Pass) InForce(now Instant) bool { return !p.Ended && !p.ExpiresAt.Passed(now) }

// LivePasses is InForce as a condition on rows of passes.
func LivePasses(now Instant) clause.Expression {
	return gorm.Expr("(NOT passes.ended AND COALESCE(passes.expires_at > ?, TRUE))", now)
}

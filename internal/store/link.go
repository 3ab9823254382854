package store

import "strings"

// A LinkType is a sort of invite link, by its limits.
type LinkType string

// The sorts of link.
const (
	OneTimeLink   LinkType = "ONE_TIME"
	LimitedLink   LinkType = "LIMITED"
	TimedLink     LinkType = "TIMED"
	PermanentLink LinkType = "PERMANENT"
)

// An InviteLink lets in whoever has its code.
type InviteLink struct {
	ID          ID
	CommunityID ID
	Hash        string
	// RoleID is the default role of its day, unless NamesRole. It is empty once deleted.
	RoleID            ID
	NamesRole         bool
	MaxUses           *int
	UseCount          int
	MembershipSeconds *int
	Note              *string
	CreatorID         ID
	CreatedAsAdmin    bool
	CreatedAt         Instant `gorm:"autoCreateTime:false"`
	ExpiresAt         Instant
	RevokedAt         Instant
	// OrphanTold says that the Owners know that its creator can no longer hand out its role.
	OrphanTold bool
}

// Label returns a short name for the link, made of the random end of its ID.
func (l *InviteLink) Label() string {
	end := strings.ToUpper(string(l.ID[len(l.ID)-8:]))
	return "Link " + end[:4] + "-" + end[4:]
}

// IsRevoked reports whether the link was ended by hand.
func (l *InviteLink) IsRevoked() bool { return l.RevokedAt != 0 }

// Type returns the link's sort. One with both limits counts by its uses.
func (l *InviteLink) Type() LinkType {
	switch {
	case l.MaxUses != nil && *l.MaxUses == 1:
		return OneTimeLink
	case l.MaxUses != nil:
		return LimitedLink
	case l.ExpiresAt != 0:
		return TimedLink
	default:
		return PermanentLink
	}
}

// A LinkUse is the one use that a person has of a link.
type LinkUse struct {
	ID     ID
	LinkID ID
	UserID ID
	UsedAt Instant
}

// A LinkTemplate is saved terms for new links.
type LinkTemplate struct {
	ID                ID
	CommunityID       ID
	Name              string
	RoleID            ID
	MaxUses           *int
	ValidSeconds      *int
	MembershipSeconds *int
	Note              *string
}

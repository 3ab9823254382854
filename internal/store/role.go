package store

import (
	"github.com/kith-server/kith/authorization"
)

// A Role belongs to a root, and the communities below it share it.
type Role struct {
	ID     ID
	RootID ID
	Name   string
	// NameKey is the folded name, which is unique in the root.
	NameKey    string
	Position   int
	IsCustom   bool
	Colour     string
	InheritsID ID
	// OwnPermissions is empty for the built-in roles, whose rules are in code.
	OwnPermissions []*Permission `gorm:"column:permissions;serializer:json"`
	CreatorID      ID
	CreatedAt      Instant `gorm:"autoCreateTime:false"`
	UpdatedAt      Instant `gorm:"autoUpdateTime:false"`
}

// ListOwner implements paging.Holder. A query reaches a role among the others of its
// root, and gives its cursor to them all, so they all take it.
func (r *Role) ListOwner() string { return string(r.RootID) }

// IsOwner reports whether this is the built-in Owner role.
func (r *Role) IsOwner() bool { return !r.IsCustom && r.Position == authorization.OwnerPosition }

// A Permission allows or denies actions, as part of a role or a policy.
type Permission struct {
	Effect  authorization.Effect `json:"effect"`
	Actions []string             `json:"actions"`
	// Scope, unless nil, narrows it to these communities and those below them.
	Scope []ID `json:"communityIDs"`
	// When is a CEL condition, or empty.
	When string `json:"condition,omitempty"`
}

// A Policy gives permissions, where it is set and below, to those it binds.
type Policy struct {
	ID             ID
	CommunityID    ID
	RootID         ID
	Name           string
	OwnPermissions []*Permission  `gorm:"column:permissions;serializer:json"`
	UserIDs        []ID           `gorm:"column:user_ids;serializer:json"`
	RoleIDs        []ID           `gorm:"column:role_ids;serializer:json"`
	MemberOfIDs    []ID           `gorm:"column:member_of_ids;serializer:json"`
	Variables      map[string]any `gorm:"serializer:json"`
	CreatorID      ID
	CreatedAt      Instant `gorm:"autoCreateTime:false"`
	ExpiresAt      Instant
}

// A Ban closes a community, and those below it, to a contributor and its bots.
type Ban struct {
	ID            ID
	ContributorID ID
	CommunityID   ID
	Note          string
	CreatorID     ID
	CreatedAt     Instant `gorm:"autoCreateTime:false"`
	// OriginID is set on a copy that has followed the person from another account.
	OriginID ID
}

// Root returns the top of the tree that the policy is in.
func (p *Policy) Root() ID { return p.RootID }

// IsPlain reports whether the role is Member or Guest.
func (r *Role) IsPlain() bool { return !r.IsCustom && r.Position <= authorization.MemberPosition }

package store

// A DirectoryUser is a person's place in one organization, as its directory has given it.
// A deleted one keeps whom it stood for, so that they stay deactivated.
type DirectoryUser struct {
	ID          ID
	CommunityID ID
	// NameKey is the userName, folded.
	NameKey     Key
	ExternalRef Key
	// Address is the one that counts, in its normal form, and AddressText the same as given.
	Address     Key
	AddressText string
	// UserID is the account that had the address. The directory acts on it only once it is
	// Linked: the address is in a proven domain, or its holder has come into the organization.
	UserID ID
	Linked bool
	// Unclaimed says that the directory made the account, and nobody has signed in to it.
	Unclaimed       bool
	Active, Deleted bool
	// Attributes are all that the directory has said, by their names in SCIM.
	Attributes map[string]any `gorm:"serializer:json"`
	CreatedAt  Instant        `gorm:"autoCreateTime:false"`
	ModifiedAt Instant
}

// A DirectoryEmail is one of the addresses in a DirectoryUser's attributes, folded.
type DirectoryEmail struct {
	PersonID ID  `gorm:"primaryKey"`
	EmailKey Key `gorm:"primaryKey"`
}

// A DirectoryGroup is a group in an organization's directory.
type DirectoryGroup struct {
	ID          ID
	CommunityID ID
	Name        string
	NameKey     Key
	ExternalRef Key
	CreatedAt   Instant `gorm:"autoCreateTime:false"`
	ModifiedAt  Instant
}

// A DirectoryMember puts a DirectoryUser in a DirectoryGroup.
type DirectoryMember struct {
	GroupID  ID `gorm:"primaryKey"`
	PersonID ID `gorm:"primaryKey"`
}

// A GroupBinding says whose members hold the passes of a type.
type GroupBinding struct {
	// ID is the type's.
	ID             ID
	OrganizationID ID
	// GroupID is empty once the group is gone, or the organization has withdrawn it.
	GroupID ID
	// ResumeAfter is set while the passes are being brought into line, and is the last person or pass that was reached.
	ResumeAfter ID
}

// Root names the lock under which a chore carries the binding out.
func (b *GroupBinding) Root() ID { return DirectoryLock(b.OrganizationID) }

// DirectoryLock names the lock that covers an organization's directory, and the bindings of its groups.
func DirectoryLock(organization ID) ID { return "directory " + organization }

package authorization

// A Kind is a sort of credential.
type Kind uint8

// The kinds of credential. Those that take an ID say so.
const (
	// Anyone is held by every caller, signed in or not.
	Anyone Kind = iota + 1
	// RegisteredUser is held by every person, bot and organization.
	RegisteredUser
	// Individual is held by the contributor with that ID.
	Individual
	// CommunityMember is held by each member of the community with that ID.
	CommunityMember
	// HubMember is held where one's roles in that hub include Member.
	HubMember
	// OrganizationMember is held where one's roles in that organization include Member.
	OrganizationMember
	// RoleHolder is held, at a community, by those who have the role with that ID there.
	RoleHolder
	// Belonging is held at each community one is in.
	Belonging
	// Admitted is held at a community whose admission settings let one in.
	Admitted
	// Restricted is held at a community where one's access has turned read-only.
	Restricted
	// Silenced is held by a bot at a community where its rules switch it off.
	Silenced
	// Banned is held at a community one is banned from.
	Banned
	// PlatformAdmin is held by a platform admin who asks to act as one.
	PlatformAdmin
	// ServiceAccount is held by a service account at the root of each tree within its reach.
	ServiceAccount
	// Suspended is held at a root by someone whose account is suspended, in place of all else.
	Suspended
)

// A Credential is a fact about an actor, to which rules attach.
type Credential struct {
	Kind Kind
	ID   string
}

// A Holding is a credential in an actor's hands.
type Holding struct {
	Credential
	// At is the community where it is held, for the kinds that are held at one.
	At string
}

package store

// A Contributor can be a member: a *User, or the *Community of an organization.
type Contributor interface{ ContributorID() ID }

// ContributorRow is what memberships and requests refer to, be it a user or an
// organization.
type ContributorRow struct{ ID ID }

// TableName implements GORM's Tabler.
func (ContributorRow) TableName() string { return "contributors" }

// A User is a person, a bot or a service account. A deleted one keeps its row, erased, so that
// what refers to it still loads.
type User struct {
	ID          ID
	NameID      string
	DisplayName string
	// NameIsMadeUp says that the person signed up without a name, and has not settled on one since.
	NameIsMadeUp bool
	SearchText   string
	// Address is the verified address in its normal form, and AddressText the
	// same as it was typed.
	Address     Key
	AddressText string
	// UnprovenAddress waits for its proof, and matches nothing until then.
	UnprovenAddress string
	// These are the plain forms that searches read. BeforeSave sets them.
	SearchPlain, AddressPlain, UnprovenPlain Key
	// ExternalRef is the user's ID in the host application.
	ExternalRef   Key
	PlatformAdmin bool
	BotOwnerID    ID
	CreatedAt     Instant `gorm:"autoCreateTime:false"`
	DeletedAt     Instant
	SuspendedAt   Instant
	// MergedIntoID is set on a deleted user whose ID and external ID now name another.
	MergedIntoID ID
	// ServiceScopes are set for a service account, and ServiceRootID unless it is the installation's.
	ServiceScopes Scopes
	ServiceRootID ID
}

// ContributorID implements Contributor.
func (u *User) ContributorID() ID { return u.ID }

// IsBot reports whether the user is a bot.
func (u *User) IsBot() bool { return u.BotOwnerID != "" }

// IsService reports whether the user is a service account.
func (u *User) IsService() bool { return u.ServiceScopes != 0 }

// A FormerExternalID is that of the deleted user with its ID.
type FormerExternalID struct {
	ID          ID
	ExternalRef Key
	DeletedAt   Instant
}

// A TokenKind says how a token is presented.
type TokenKind string

// Tokens come in an Authorization header, or in a browser's cookie.
const (
	BearerToken TokenKind = "BEARER"
	CookieToken TokenKind = "COOKIE"
)

// An AccessToken lets its bearer act as a user.
type AccessToken struct {
	ID        ID
	UserID    ID
	Kind      TokenKind
	Name      string
	Hash      string
	CreatedAt Instant `gorm:"autoCreateTime:false"`
	ExpiresAt Instant
	// UsedAt may be up to an hour before its last use.
	UsedAt Instant
	Origin
}

// An Origin says how a sign-in came about. It is zero for one by a mailed link.
type Origin struct {
	// Way is a connection's ID, or one of the two ways below.
	Way ID
	// These stand for the person and their session at the provider, which vouched for them at VouchedAt.
	SubjectHash, SessionHash Key
	VouchedAt                Instant
	// SignOutHint is what the provider wants back in order to sign them out. It is sealed with the cookie.
	SignOutHint Key
}

// The ways of signing in that are no connection.
const (
	// ByProvider is the installation's provider.
	ByProvider ID = "provider"
	// ByWayBack is a link that was mailed to an Owner although their connection is enforced.
	ByWayBack ID = "way back"
)

package store

// A Protocol is how a company's provider speaks.
type Protocol string

// The protocols.
const (
	OIDC Protocol = "OIDC"
	SAML Protocol = "SAML"
)

// A Connection is an organization's own way to sign in.
type Connection struct {
	ID ID
	// CommunityID is the organization.
	CommunityID ID
	Name        string
	Protocol    Protocol
	// Revision counts the drafts, so that a test or an approval is of the settings that were meant.
	Revision int
	// Live are the settings that people sign in by, and Draft those that are to replace them. Either may be nil.
	Live  *ConnectionSettings `gorm:"serializer:json"`
	Draft *ConnectionSettings `gorm:"serializer:json"`
	// The client secrets are sealed.
	LiveSecret, DraftSecret string
	// Test, SubmittedAt and Declined say how far the draft has come.
	Test        *ConnectionTest `gorm:"serializer:json"`
	SubmittedAt Instant
	Declined    bool
	Enforced    bool
	// WorkedAt is when someone first signed in through the present provider.
	WorkedAt Instant
}

// ConnectionSettings say whose word a connection takes, and for which domains.
type ConnectionSettings struct {
	Revision int `json:"revision"`
	// Domains are in punycode.
	Domains []string `json:"domains"`
	// Issuer is the issuer's URL, or for SAML its entity ID.
	Issuer   string `json:"issuer"`
	ClientID string `json:"clientID,omitempty"`
	// The rest is SAML's. Each certificate is DER in Base64.
	SignInURL    string   `json:"signInURL,omitempty"`
	SignOutURL   string   `json:"signOutURL,omitempty"`
	Certificates []string `json:"certificates,omitempty"`
}

// A ConnectionTest is what came of the last test of a draft.
type ConnectionTest struct {
	At Instant `json:"at"`
	// Problem is empty if it passed.
	Problem string `json:"problem"`
}

// A ConnectedDomain says which connection, among those that are on, has a domain.
type ConnectedDomain struct {
	Name         string `gorm:"primaryKey"`
	ConnectionID ID
}

// A SAMLAnswer holds what a provider has posted, until the browser comes for it with its
// cookie. The row then stays, empty, so that the same answer is not taken again.
type SAMLAnswer struct {
	// ID is the hash of the sign-in's state.
	ID        ID
	Sealed    string
	ExpiresAt Instant
}

// A PendingTie is a sign-in through a connection, to an account whose holder has yet to confirm it.
type PendingTie struct {
	ID           ID
	ConnectionID ID
	UserID       ID
	// Sealed is what the provider said. Only the browser that it said it to has the key.
	Sealed    string
	ExpiresAt Instant
}

// An AttemptKind says what was attempted.
type AttemptKind string

// The kinds of attempt.
const (
	SignInAttempt AttemptKind = "SIGN_IN"
	SCIMAttempt   AttemptKind = "SCIM"
)

// An Attempt is a sign-in through an organization's connection, or a call by its directory.
type Attempt struct {
	ID          ID
	CommunityID ID
	Kind        AttemptKind
	At          Instant
	// What is the connection's name, or the call's method and path.
	What string
	// Address is whom the provider or the directory spoke of, if it came to that.
	Address Key
	Failed  bool
	Outcome string
}

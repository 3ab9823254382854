package store

// A SignInLink is a mailed link that has not been used. One with no AddressText
// is the pass that a used link leaves: it is never mailed, and its ID stands, for
// that user, for the invite link whose hash is in ReturnTo.
type SignInLink struct {
	ID ID
	// Address is where it goes in normal form, and AddressText the same as typed.
	Address     Key
	AddressText string
	// UserID is set if the link proves that user's new address, and signs nobody in.
	UserID    ID
	ReturnTo  string
	ExpiresAt Instant
}

// A FormerAddress is a verified address that a user has lost. Its reader can
// undo that until ExpiresAt.
type FormerAddress struct {
	ID     ID
	UserID ID
	// EventSeq numbers the change, and so orders a user's former addresses.
	EventSeq    int64
	AddressText string
	// Subjects are the SubjectHash of each ProviderAccount that the user had then, with spaces between.
	Subjects             string
	ChangedAt, ExpiresAt Instant
}

// A MailedCode is the hash of a code that was mailed for a SignInLink, a
// FormerAddress or a PendingTie. It is deleted with that row.
type MailedCode struct {
	Hash                                  string `gorm:"primaryKey"`
	LinkID, FormerAddressID, PendingTieID ID
}

// A ProviderAccount ties a subject of a provider to a user. A connection stands in Issuer by its ID. It
// outlives the user, so that tokens from before the deletion can be refused.
type ProviderAccount struct {
	Issuer      string `gorm:"primaryKey"`
	SubjectHash string `gorm:"primaryKey"`
	UserID      ID
	// AddressHash stands for the last verified address that the provider gave,
	// in a token issued at VouchedAt.
	AddressHash string
	VouchedAt   Instant
	// Doubt says why the address in a token issued at DoubtedAt does not count, if it does not.
	Doubt     string
	DoubtedAt Instant
	// SignedOutAt, if set, ends the tokens that were issued until then.
	SignedOutAt Instant
}

// A SiteVisit carries a browser's sign-in to a site on another host, for forward auth alone.
type SiteVisit struct {
	ID ID
	// TokenID is the sign-in, with which it ends.
	TokenID ID
	Host    string
	// Hash is that of a one-time code while CodeEndsAt is set, and afterwards that of the site's cookie.
	Hash string
	// StateHash ties the code to the browser that was sent away from the site.
	StateHash  string
	ReturnTo   string
	CodeEndsAt Instant
}

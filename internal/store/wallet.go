package store

// A Wallet is an Ethereum address that a user has proved to be theirs.
type Wallet struct {
	ID     ID
	UserID ID
	// Address has the mixed case of ERC-55.
	Address Key
	// OnlyChain is set for a contract. The same address on another chain may be somebody else's.
	OnlyChain  int
	LinkedAt   Instant
	CheckDueAt Instant
}

// A WalletChallenge is the message that a user was last given to sign. Its ID is the user's.
type WalletChallenge struct {
	ID        ID
	Address   Key
	Chain     int
	Message   string
	ExpiresAt Instant
}

// A TokenStandard is the ERC that a contract follows.
type TokenStandard string

// The standards.
const (
	ERC20   TokenStandard = "ERC20"
	ERC721  TokenStandard = "ERC721"
	ERC1155 TokenStandard = "ERC1155"
)

// TokenTerms say how much of which token a wallet must hold. Numbers of 256 bits are in decimal.
type TokenTerms struct {
	ChainID  int           `json:"chainID"`
	Contract string        `json:"contract"`
	Standard TokenStandard `json:"standard"`
	TokenID  *string       `json:"tokenID"`
	// Minimum is in whole tokens, and MinimumUnits is the same as the contract counts it.
	Minimum      string `json:"minimum"`
	MinimumUnits string `json:"minimumUnits"`
}

// POAPTerms name the event of which a wallet must hold a POAP.
type POAPTerms struct {
	ChainID  int    `json:"chainID"`
	Contract string `json:"contract"`
	EventID  int    `json:"eventID"`
}

// GuildTerms name the role that a wallet must have at Guild.xyz.
type GuildTerms struct {
	GuildID     int `json:"guildID"`
	GuildRoleID int `json:"guildRoleID"`
}

package store

// An Admission is what one community has set about who may come in.
type Admission struct {
	CommunityID ID `gorm:"primaryKey"`
	RootID      ID
	Settings    AdmissionSettings `gorm:"serializer:json"`
	// Listed counts its listings.
	Listed int
	// EnrolAfter and RescheduleAfter are set while a change is being carried to
	// users and to members, and are the last ID that it has reached.
	EnrolAfter      ID
	RescheduleAfter ID
}

// A CombineMethod says how the methods of admission combine.
type CombineMethod string

// The ways to combine.
const (
	CombineAny    CombineMethod = "ANY"
	CombineAll    CombineMethod = "ALL"
	CombineCustom CombineMethod = "CUSTOM"
)

// A ConflictResolution picks one of the roles that the matching methods name.
type ConflictResolution string

// The ways to pick.
const (
	MostPermissive  ConflictResolution = "MOST_PERMISSIVE"
	LeastPermissive ConflictResolution = "LEAST_PERMISSIVE"
	PriorityOrder   ConflictResolution = "PRIORITY_ORDER"
)

// AdmissionSettings name each method by the route that it gives a membership.
type AdmissionSettings struct {
	Name           string             `json:"name"`
	Description    string             `json:"description"`
	List           ListSettings       `json:"list"`
	Domains        DomainSettings     `json:"domains"`
	Invites        InviteSettings     `json:"invites"`
	Combine        CombineMethod      `json:"combine"`
	Logic          string             `json:"logic"`
	Priority       []Route            `json:"priority"`
	Conflicts      ConflictResolution `json:"conflicts"`
	DefaultRoleID  ID                 `json:"defaultRoleID"`
	RoleRules      []*RoleRule        `json:"roleRules"` // Highest priority first.
	CleanupEnabled bool               `json:"cleanupEnabled"`
	CleanupRules   []*CleanupRule     `json:"cleanupRules"`
}

// ListSettings are those of the email list.
type ListSettings struct {
	Enabled             bool     `json:"enabled"`
	PatternKeys         []string `json:"patterns"`
	RoleID              ID       `json:"roleID"`
	ExpiresAt           Instant  `json:"expiresAt"`
	AllowDomainOverride bool     `json:"allowDomainOverride"`
}

// DomainSettings are those that a community's domains share.
type DomainSettings struct {
	Enabled             bool `json:"enabled"`
	RequireVerification bool `json:"requireVerification"`
	AllowEmailOverride  bool `json:"allowEmailOverride"`
}

// InviteSettings are the limits on links.
type InviteSettings struct {
	Enabled            bool       `json:"enabled"`
	Types              []LinkType `json:"types"`
	MaxUses            *int       `json:"maxUses"`
	MaxDurationSeconds *int       `json:"maxDurationSeconds"`
	AllowedRoleIDs     []ID       `json:"allowedRoleIDs"`
	RequireEmailMatch  bool       `json:"requireEmailMatch"`
	RequireApproval    bool       `json:"requireApproval"`
}

// A RoleRule gives a role to some of those whom a method matches.
type RoleRule struct {
	Method       Route   `json:"method"`
	EmailPattern *string `json:"emailPattern"`
	RoleID       ID      `json:"roleID"`
	Priority     int     `json:"priority"`
}

// A CleanupAction is what a cleanup rule does.
type CleanupAction string

// The actions of cleanup rules.
const (
	CleanupRemove   CleanupAction = "REMOVE"
	CleanupRestrict CleanupAction = "RESTRICT"
	CleanupNotify   CleanupAction = "NOTIFY"
)

// A CleanupRule acts on those whom a method admitted. It has one of three timings.
type CleanupRule struct {
	Method               Route         `json:"method"`
	Action               CleanupAction `json:"action"`
	AfterSeconds         *int          `json:"afterSeconds"`
	AtDate               Instant       `json:"atDate"`
	AfterInactiveSeconds *int          `json:"afterInactiveSeconds"`
}

// Root returns the top of the tree that the settings are in.
func (a *Admission) Root() ID { return a.RootID }

// A Listing is one address on a community's email list.
type Listing struct {
	CommunityID ID  `gorm:"primaryKey"`
	Address     Key `gorm:"primaryKey"`
	// AddressPlain is the PlainAddress, which searches read.
	AddressPlain Key
}

// A Proof is how a domain was shown to be a community's. An unproven one has none.
type Proof string

// The proofs of a domain.
const (
	ProvenByDNS Proof = "DNS"
	Attested    Proof = "ATTESTED"
)

// A Domain admits the addresses in it.
type Domain struct {
	ID          ID
	CommunityID ID
	// Name is in punycode.
	Name string
	// Token goes into the public TXT record, so it is no secret.
	Token           string
	AllowSubdomains bool
	AutoJoin        bool
	RoleID          ID
	AllowedPaths    []string `gorm:"serializer:json"`
	DeniedPaths     []string `gorm:"serializer:json"`
	ProvenBy        Proof
	VerifiedAt      Instant
	CheckedAt       Instant
	CheckDueAt      Instant
}

// Verified reports whether the domain is proven.
func (d *Domain) Verified() bool { return d.ProvenBy != "" }

// Lapsed reports whether the domain was proven, and its record has since gone.
func (d *Domain) Lapsed() bool { return !d.Verified() && d.CheckedAt != 0 }

// A Departure says that someone left a community or was put out, so that no
// domain brings them back unasked.
type Departure struct {
	ContributorID ID `gorm:"primaryKey"`
	CommunityID   ID `gorm:"primaryKey"`
	// Unconfirmed says that every membership they had there was unconfirmed: see Membership.Unconfirmed.
	Unconfirmed bool
	// NeverMember says that they had only a request there, or a membership below.
	NeverMember bool
}

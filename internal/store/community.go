package store

import (
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/preferences"
)

// A CommunityKind is one of the five sorts of community.
type CommunityKind string

// Hub > challenge > opportunity is a tree. An organization and a group are
// each a tree of one.
const (
	Hub          CommunityKind = "HUB"
	Challenge    CommunityKind = "CHALLENGE"
	Opportunity  CommunityKind = "OPPORTUNITY"
	Organization CommunityKind = "ORGANIZATION"
	Group        CommunityKind = "GROUP"
)

// Noun returns the kind as it stands in a sentence.
func (k CommunityKind) Noun() string { return strings.ToLower(string(k)) }

// Child returns the kind that lies directly below, or "" if none does.
func (k CommunityKind) Child() CommunityKind {
	switch k {
	case Hub:
		return Challenge
	case Challenge:
		return Opportunity
	default:
		return ""
	}
}

// Discoverability says what outsiders can learn of a root.
type Discoverability string

// A listed root is in lists and searches. An unlisted one is found by its ID or nameID, and a secret one not at all.
const (
	Listed   Discoverability = "LISTED"
	Unlisted Discoverability = "UNLISTED"
	Secret   Discoverability = "SECRET"
)

// A Community is anything with members.
type Community struct {
	ID       ID
	Kind     CommunityKind
	ParentID ID
	RootID   ID
	// NameID is unique among siblings. A group keeps its folded name here.
	NameID      string
	DisplayName string
	Description string
	SearchText  string
	SearchPlain Key
	GroupType   string
	Private     bool
	// Discoverability counts only on a root.
	Discoverability Discoverability
	// ExternalRef is its ID in the host application.
	ExternalRef Key
	// ArchivedAt may lie ahead, for a community that is to archive itself.
	ArchivedAt Instant
	// RulesID is the current version of its rules, if it has any.
	RulesID         ID
	ApplicationForm []*FormQuestion `gorm:"column:form;serializer:json"`
	CreatedAt       Instant         `gorm:"autoCreateTime:false"`
}

// ContributorID implements Contributor, for an organization.
func (c *Community) ContributorID() ID { return c.ID }

// Location says where the community lies in its tree.
func (c *Community) Location() Location {
	at := Location{RootID: c.RootID, CommunityID: c.ID}
	switch c.Kind {
	case Challenge:
		at.BranchID = c.ID
	case Opportunity:
		at.BranchID = c.ParentID
	}
	return at
}

// A Location is a community with those above it. Rows carry one so that "here
// and below" is one indexed condition.
type Location struct {
	RootID ID
	// BranchID is the challenge at or above the community, if there is one.
	BranchID    ID
	CommunityID ID
}

// Root returns the top of the location's tree.
func (l Location) Root() ID { return l.RootID }

// Within reports whether the location is at or below a community.
func (l Location) Within(community ID) bool {
	return community != "" && (l.CommunityID == community || l.BranchID == community || l.RootID == community)
}

// AndBelow is the condition that a row of the table lies here or below.
func (l Location) AndBelow(table string) clause.Expression {
	switch l.CommunityID {
	case l.RootID:
		return gorm.Expr(table+".root_id = ?", l.RootID)
	case l.BranchID:
		return gorm.Expr(table+".branch_id = ?", l.BranchID)
	default:
		return gorm.Expr(table+".branch_id = ? AND "+table+".community_id = ?", l.BranchID, l.CommunityID)
	}
}

// A FormQuestion is one field of an application form.
type FormQuestion struct {
	ID       ID     `json:"id"`
	Text     string `json:"text"`
	Required bool   `json:"required"`
}

// A Preference is one that a hub has set.
type Preference struct {
	HubID ID                `gorm:"primaryKey"`
	Type  preferences.Type  `gorm:"primaryKey"`
	Value preferences.Value `gorm:"serializer:json"`
}

// CommunityRules are one immutable version of what members must accept.
type CommunityRules struct {
	ID          ID
	CommunityID ID
	Version     int
	Text        string
	PublishedAt Instant
}

// An Acceptance records that a user accepted rules, for themselves or for a
// contributor they act for.
type Acceptance struct {
	ContributorID ID `gorm:"primaryKey"`
	RulesID       ID `gorm:"primaryKey"`
	UserID        ID
	AcceptedAt    Instant
	// Imported says that it was attested, and happened somewhere else.
	Imported bool
}

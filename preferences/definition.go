// Package preferences defines the plain settings of a hub, and the rules that
// they become. It is pure.
//
// To add a preference, add its definition here and its name to the
// HubPreferenceType enum. Hubs that have never set it read the default.
package preferences

import authz "github.com/kith-server/kith/authorization"

// A Type names a preference.
type Type string

// The preferences of a hub.
const (
	ApplicationsAllowed      Type = "MEMBERSHIP_APPLICATIONS_ALLOWED"
	JoinFromOrganizations    Type = "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS"
	EndsWithOrganization     Type = "MEMBERSHIP_ENDS_WITH_ORGANIZATION"
	HubMembersJoinChallenges Type = "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES"
	JoinFromAnyone           Type = "MEMBERSHIP_JOIN_FROM_ANYONE"
	AnonymousReadAccess      Type = "VISIBILITY_ANONYMOUS_READ_ACCESS"
	NonMembersSeeChallenges  Type = "VISIBILITY_NON_MEMBERS_SEE_CHALLENGES"
)

// A Group is a heading under which preferences are shown together.
type Group string

// The groups of preferences.
const (
	Membership Group = "HUB_MEMBERSHIP"
	Visibility Group = "HUB_VISIBILITY"
)

// A Definition says what a preference means.
type Definition struct {
	Type         Type
	Group        Group
	DisplayName  string
	Description  string
	DefaultValue Value
	allows       []allowance
}

// An allowance is what a preference gives while it is on.
type allowance struct {
	action authz.Action
	to     authz.Kind
	reach  authz.Reach
}

// ValueType says which sort of value the preference takes.
func (d *Definition) ValueType() ValueType { return d.DefaultValue.Type() }

var definitions = []*Definition{
	{
		Type: ApplicationsAllowed, Group: Membership, DefaultValue: Bool(true),
		DisplayName: "Take applications",
		Description: "Anyone signed in may apply to the hub, and its members may apply to its challenges and opportunities.",
		allows: []allowance{
			{authz.Apply, authz.RegisteredUser, authz.HereOnly},
			{authz.Apply, authz.HubMember, authz.HereAndBelow},
		},
	},
	{
		Type: JoinFromOrganizations, Group: Membership, DefaultValue: Organizations(),
		DisplayName: "Admit members of these organizations",
		Description: "Members of the chosen organizations may join the hub without applying.",
		allows:      []allowance{{authz.Join, authz.OrganizationMember, authz.HereOnly}},
	},
	{
		Type: HubMembersJoinChallenges, Group: Membership, DefaultValue: Bool(false),
		DisplayName: "Let members join challenges",
		Description: "Members of the hub may join its challenges and opportunities without applying, except private ones.",
		allows:      []allowance{{authz.Join, authz.HubMember, authz.HereAndBelow}},
	},
	{
		Type: JoinFromAnyone, Group: Membership, DefaultValue: Bool(false),
		DisplayName: "Let anyone join",
		Description: "Anyone signed in may join the hub without applying.",
		allows:      []allowance{{authz.Join, authz.RegisteredUser, authz.HereOnly}},
	},
	{
		Type: EndsWithOrganization, Group: Membership, DefaultValue: Bool(false),
		DisplayName: "End membership with the organization",
		Description: "Someone who joined as a member of a chosen organization is put out when they are no longer in any of those chosen.",
	},
	{
		Type: AnonymousReadAccess, Group: Visibility, DefaultValue: Bool(false),
		DisplayName: "Let anyone read",
		Description: "Everyone may read the hub and its challenges and opportunities, except private ones. Members and posts still need a signed-in viewer.",
		allows:      []allowance{{authz.Read, authz.Anyone, authz.HereAndBelow}},
	},
	{
		Type: NonMembersSeeChallenges, Group: Visibility, DefaultValue: Bool(false),
		DisplayName: "Show challenges to non-members",
		Description: "Anyone signed in sees the names of the challenges and opportunities that are not private, and nothing inside them.",
		allows:      []allowance{{authz.SeeCard, authz.RegisteredUser, authz.BelowOnly}},
	},
}

// Definitions returns every preference, in the order to show them. They must
// not be changed.
func Definitions() []*Definition { return definitions }

// Find returns the definition of a preference, or nil if there is none.
func Find(t Type) *Definition {
	for _, definition := range definitions {
		if definition.Type == t {
			return definition
		}
	}
	return nil
}

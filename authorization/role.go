package authorization

// The positions of the five roles that every root has.
const (
	GuestPosition     = 10
	MemberPosition    = 20
	ModeratorPosition = 60
	AdminPosition     = 80
	OwnerPosition     = 100
)

// A BuiltInRole is one of the five roles that every root has. Each inherits
// the one before it.
type BuiltInRole struct {
	Name     string
	Position int
	// Adds are the rules it has beyond those it inherits. They name no
	// credential, since each root has its own copy of the role.
	Adds []Rule
}

// BuiltInRoles returns the five roles, lowest first.
func BuiltInRoles() []BuiltInRole {
	speak := []Action{SendMessages, "VOICE_CONNECT", "VOICE_SPEAK"}
	return []BuiltInRole{
		{"Guest", GuestPosition, []Rule{
			{Effect: Allow, Actions: Of(Read), Reach: HereOnly},
		}},
		{"Member", MemberPosition, []Rule{
			{Effect: Allow, Actions: Of(Read), Reach: BelowOnly},
			{Effect: Allow, Actions: Of(speak...), Reach: HereOnly},
		}},
		{"Moderator", ModeratorPosition, []Rule{
			{Effect: Allow, Actions: Of(Create, Grant, Invite, ManageMessages)},
			{Effect: Allow, Actions: Of(append(speak, Update)...), Reach: BelowOnly},
		}},
		{"Admin", AdminPosition, []Rule{
			{Effect: Allow, Actions: Of(Update), Reach: HereOnly},
			{Effect: Allow, Actions: Of(ManageRoles).WithEveryCustom()},
			{Effect: Allow, Actions: Of(Delete), Reach: BelowOnly},
		}},
		{"Owner", OwnerPosition, []Rule{
			{Effect: Allow, Actions: Of(Delete), Reach: HereOnly},
			{Effect: Allow, Actions: Of(Read, Update, Grant, ManageRoles), Reach: HereOnly, Firm: true},
		}},
	}
}

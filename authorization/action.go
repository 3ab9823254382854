package authorization

import (
	"math/bits"
	"slices"
)

// An Action is something an actor may do: one of Kith's privileges, or any
// name that the host application chooses. Letter case counts.
type Action string

// The privileges, which Kith itself enforces.
const (
	Read           Action = "READ"
	Create         Action = "CREATE"
	Update         Action = "UPDATE"
	Delete         Action = "DELETE"
	Grant          Action = "GRANT"
	Apply          Action = "COMMUNITY_APPLY"
	Join           Action = "COMMUNITY_JOIN"
	Leave          Action = "COMMUNITY_LEAVE"
	Invite         Action = "COMMUNITY_INVITE"
	ManageRoles    Action = "MANAGE_ROLES"
	SendMessages   Action = "SEND_MESSAGES"
	ManageMessages Action = "MANAGE_MESSAGES"
)

const (
	// All stands for every action in a rule.
	All Action = "*"
	// SeeCard shows that a community exists, and nothing inside it. It is no
	// privilege, and the space keeps it apart from an application's names.
	SeeCard Action = "see card"
)

var known = []Action{
	Read, Create, Update, Delete, Grant, Apply, Join, Leave, Invite,
	ManageRoles, SendMessages, ManageMessages, SeeCard,
}

// A mask has one bit for each known action, and one for whichever
// application-defined action is being asked about.
type mask uint16

const (
	privilegeCount      = 12
	privilegeBits  mask = 1<<privilegeCount - 1
	customBit      mask = 1 << 15
	everyBit            = ^mask(0)
)

func (a Action) bit() mask {
	if i := slices.Index(known, a); i >= 0 {
		return 1 << i
	}
	return customBit
}

// hint returns one bit, chosen by a hash of the name. A set keeps the hints of its
// application-defined actions, and need not be searched for one whose hint it lacks.
func (a Action) hint() uint32 {
	var sum uint32
	for i := range len(a) {
		sum = sum*37 + uint32(a[i])
	}
	return 1 << (sum % 32)
}

var aliases = map[Action]Action{
	"VIEW_CHANNELS":   Read,
	"MANAGE_CHANNELS": Create,
	"MANAGE_MEMBERS":  Grant,
	"MANAGE_INVITES":  Invite,
	"MANAGE_SPACE":    Update,
}

// Canonical returns the privilege that a chat product's name stands for, and
// any other action unchanged.
func (a Action) Canonical() Action {
	if privilege, ok := aliases[a]; ok {
		return privilege
	}
	return a
}

// IsPrivilege reports whether Kith itself enforces the action.
func (a Action) IsPrivilege() bool { return a.bit()&privilegeBits != 0 }

// Privileges returns every privilege, in the order in which they are listed.
func Privileges() []Action { return slices.Clone(known[:privilegeCount]) }

// Actions is a set of actions. The zero value is empty.
type Actions struct {
	bits   mask   // customBit here means every application-defined action
	hints  uint32 // the hint of each action in custom
	custom []Action
}

// Of returns the set of the given actions.
func Of(actions ...Action) Actions {
	var set Actions
	for _, action := range actions {
		action = action.Canonical()
		switch {
		case action == All:
			set.bits = everyBit
		case action.bit() == customBit:
			set.custom, set.hints = append(set.custom, action), set.hints|action.hint()
		default:
			set.bits |= action.bit()
		}
	}
	return set
}

// WithEveryCustom adds every application-defined action.
func (s Actions) WithEveryCustom() Actions {
	s.bits |= customBit
	return s
}

// Without takes privileges out of the set.
func (s Actions) Without(privileges ...Action) Actions {
	s.bits &^= Of(privileges...).bits
	return s
}

// Has reports whether the set holds the action. It holds All when it has
// every application-defined action.
func (s Actions) Has(action Action) bool { return s.covers(action.bit(), action, action.hint()) != 0 }

// Contains reports whether the set holds every action of the other.
func (s Actions) Contains(other Actions) bool {
	return other.bits&^s.bits == 0 && !slices.ContainsFunc(other.custom, func(a Action) bool { return !s.Has(a) })
}

// Empty reports whether the set holds nothing.
func (s Actions) Empty() bool { return s.bits == 0 && len(s.custom) == 0 }

// Privileges lists the privileges in the set.
func (s Actions) Privileges() []Action {
	list := make([]Action, 0, bits.OnesCount(uint(s.bits)))
	for i, privilege := range known[:privilegeCount] {
		if s.bits&(1<<i) != 0 {
			list = append(list, privilege)
		}
	}
	return list
}

// Custom lists the application-defined actions that the set names, with All
// among them when it has every one.
func (s Actions) Custom() []Action {
	if s.bits&customBit != 0 {
		return append([]Action{All}, s.custom...)
	}
	return slices.Clip(s.custom)
}

func (s *Actions) covers(wanted mask, custom Action, hint uint32) mask {
	bits := s.bits & wanted
	if wanted&customBit != 0 && s.hints&hint != 0 && slices.Contains(s.custom, custom) {
		bits |= customBit
	}
	return bits
}

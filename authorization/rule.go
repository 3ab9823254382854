package authorization

import (
	"slices"
	"time"
)

// An Effect is what a rule does to its actions.
type Effect string

// Nothing is allowed by default, and a deny beats any allow.
const (
	Allow Effect = "ALLOW"
	Deny  Effect = "DENY"
)

// Reach says which communities inherit a rule.
type Reach uint8

// A rule applies where it is set, below that, or both.
const (
	HereAndBelow Reach = iota
	HereOnly
	BelowOnly
)

// A SourceKind is a sort of setting that rules come from.
type SourceKind string

// The settings that rules come from.
const (
	FromPreference  SourceKind = "preference"
	FromRole        SourceKind = "role"
	FromPolicy      SourceKind = "policy"
	FromMembership  SourceKind = "membership"
	FromAdmission   SourceKind = "admission"
	FromRestriction SourceKind = "restriction"
	FromBotRules    SourceKind = "bot"
	FromBan         SourceKind = "ban"
	FromPlatform    SourceKind = "platform"
	FromService     SourceKind = "service"
	FromSuspension  SourceKind = "suspension"
	FromDefault     SourceKind = "default"
)

// A Source is the setting behind a rule, as an admin knows it.
type Source struct {
	Kind     SourceKind
	ID, Name string
}

// A Rule allows or denies actions to the holders of a credential.
type Rule struct {
	Effect     Effect
	Actions    Actions
	Credential Credential
	// Community is where the rule is set. When empty, that is wherever the
	// credential is held.
	Community string
	Reach     Reach
	// Scope, when given, narrows the rule to those of these communities that
	// lie at or below where it is set, and to what is below them.
	Scope []string
	// EntersPrivate lets an allow be inherited by private communities.
	EntersPrivate bool
	// InsidersOnly keeps the rule from anyone with no membership in the tree.
	InsidersOnly bool
	// Firm makes an allow that neither a deny nor archiving takes away.
	Firm bool
	// Until, when set, is the first instant at which the rule no longer applies.
	Until time.Time
	// Condition, when set, is handed to Question.Evaluate.
	Condition string
	Source    Source
}

// A Level is one community on the way from a root down to the one in question.
type Level struct {
	ID       string
	Private  bool
	Archived bool
}

// reaches reports whether the rule, through a credential held at heldAt,
// applies to the last community of the path.
func (r *Rule) reaches(path []Level, heldAt string) bool {
	setAt := r.Community
	if setAt == "" {
		setAt = heldAt
	}
	// Walking upwards meets the nearest community in scope first, and a private
	// community only cuts off what comes from above that one.
	inScope, cut := r.Scope == nil, false
	target := len(path) - 1
	for i := target; i >= 0; i-- {
		level := &path[i]
		inScope = inScope || slices.Contains(r.Scope, level.ID)
		if level.ID == setAt {
			inherited := i < target
			if r.Reach == HereOnly && inherited || r.Reach == BelowOnly && !inherited {
				return false
			}
			return inScope && (!cut || r.EntersPrivate || r.Effect == Deny)
		}
		if level.Private && (r.Scope == nil || !inScope) {
			cut = true
		}
	}
	return false
}

// overrides reports whether the rule can change an answer that another allows.
func (r *Rule) overrides() bool { return r.Firm || r.Effect == Deny }

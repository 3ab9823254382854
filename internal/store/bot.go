package store

import (
	"math"
	"strconv"
)

// A Bot is the settings of a user who is one. It has that user's ID.
type Bot struct {
	ID ID
	// The domains and addresses are in their normal forms, and sorted.
	RestrictedToEmailDomains []string `gorm:"column:domains;serializer:json"`
	GuideEmails              []string `gorm:"column:guides;serializer:json"`

	DisallowedResponse, StateMessageResponse, AllowedResponse string
}

// HasRules reports whether anything could switch the bot off.
func (b *Bot) HasRules() bool { return len(b.RestrictedToEmailDomains)+len(b.GuideEmails) > 0 }

// A BotRuleChange records that a bot got new rules. A new bot's first rules have no BotID.
type BotRuleChange struct {
	ID      ID
	OwnerID ID
	BotID   ID
	At      Instant
}

// A BotRule is a rule that can switch a bot off.
type BotRule string

// The rules, in the order in which they are checked.
const (
	DomainRule BotRule = "RESTRICTED_TO_EMAIL_DOMAINS"
	GuideRule  BotRule = "GUIDE_EMAILS"
)

// Forever comes after every other instant, for where zero means that there is nothing to end.
const Forever Instant = math.MaxInt64

// A BotRoom is where a bot stands in one community: one it is a member of, or
// one below that, which it could hear by inheritance.
type BotRoom struct {
	ID    ID
	BotID ID
	Location
	// Seated says that the bot is a member of this very community.
	Seated bool
	// BrokenRule is what the bot was last told keeps it off. It is empty for active.
	BrokenRule BotRule
	// NoticeOwed says that the bot has yet to post its one notice.
	NoticeOwed bool
	// The outsider and the guide who stay longest, and until when. With none,
	// the time is zero; where no guide is needed, it is Forever.
	OutsiderID     ID
	OutsidersUntil Instant
	GuideID        ID
	GuidesUntil    Instant
	// RecountID is that of the last BotReview to have counted its witnesses.
	RecountID ID
	// Counting says that its witnesses are incomplete. Those whose memberships have
	// IDs up to CountedThrough are done.
	Counting       bool
	CountedThrough string
	// Arriving says that the bot has joined, and is not told so until the counting is done.
	Arriving bool
}

// RuleAt returns the rule that keeps the bot off at an instant, if one does.
func (r *BotRoom) RuleAt(now Instant) BotRule {
	switch {
	case r.OutsidersUntil > now:
		return DomainRule
	case r.GuidesUntil <= now:
		return GuideRule
	default:
		return ""
	}
}

// A BotMissedPost was made while the bot was off, and stays hidden from it.
type BotMissedPost struct {
	BotID  ID `gorm:"primaryKey"`
	PostID ID `gorm:"primaryKey"`
}

// A BotEventType is a sort of thing that a bot is told.
type BotEventType string

// What a bot is told.
const (
	BotSpawn        BotEventType = "SPAWN"
	BotDespawn      BotEventType = "DESPAWN"
	BotMessage      BotEventType = "MESSAGE"
	BotMemberEnters BotEventType = "MEMBER_ENTERS"
	BotMemberExits  BotEventType = "MEMBER_EXITS"
	BotRulesActed   BotEventType = "MEMBERSHIP_RULES_ACTION"
)

// A RulesAction is what a bot's rules did.
type RulesAction string

// What rules do.
const (
	StateChange    RulesAction = "STATE_CHANGE"
	EventSwallowed RulesAction = "EVENT_SWALLOWED"
	HearsSwallowed RulesAction = "HEARS_SWALLOWED"
)

// A MembershipAction says whether someone came or went.
type MembershipAction string

// Coming and going.
const (
	MembershipCreated MembershipAction = "CREATED"
	MembershipDeleted MembershipAction = "DELETED"
)

// A RuleChange is why a bot was switched on or off.
type RuleChange struct {
	MembershipRule   BotRule          `json:"membershipRule"`
	MembershipAction MembershipAction `json:"membershipAction"`
	ContributorID    ID               `json:"contributorID,omitempty"`
}

// A BotEvent is something that a bot is told. It has the number of an event of the log.
type BotEvent struct {
	Seq                  int64 `gorm:"primaryKey;autoIncrement:false"`
	BotID                ID
	Type                 BotEventType
	At                   Instant
	CommunityID          ID
	PostID               ID
	ContributorID        ID
	ActorID              ID
	MembershipRuleChange *RuleChange `gorm:"column:rule_change;serializer:json"`
	// RulesAction says what the rules did, and Event to which event.
	RulesAction *RulesAction
	Event       *BotEventType
}

// ID returns the event's number as the API shows it.
func (e *BotEvent) ID() ID { return ID(strconv.FormatInt(e.Seq, 10)) }

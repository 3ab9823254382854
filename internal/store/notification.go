package store

import "github.com/kith-server/kith/authorization"

// A Notification is one entry of a user's feed. It holds no person's name: its
// text is put together each time it is read.
type Notification struct {
	ID     ID
	UserID ID
	// EventSeq numbers an event of the write that stored it or last added to it,
	// so that whoever follows the log can follow a feed.
	EventSeq int64
	Type     string
	// Sentence is empty for the types whose wording is in the feed's own table.
	Sentence    string
	CommunityID ID
	SubjectID   ID
	RequestID   ID
	PostID      ID
	// ResourceName is as it was then, since the reader may lose sight of the resource.
	ResourceName string
	// Series, if set, names the notices that are folded into this one, and Others counts them.
	Series Key
	Others int
	Grounds
	CreatedAt Instant `gorm:"autoCreateTime:false"`
	// ReadAt is set on one that was marked as read by its ID. A FeedMark covers the others.
	ReadAt Instant
}

// A FeedMark says that a user has read every notification whose EventSeq is at most
// ReadThrough. A series that grows takes a later number, and so is unread again.
type FeedMark struct {
	UserID      ID `gorm:"primaryKey"`
	ReadThrough int64
}

// Grounds are why someone was told. A notification is hidden while they do not hold.
type Grounds struct {
	// Needs, if set, is an action that the reader must hold in the community NeedsIn.
	Needs   authorization.Action
	NeedsIn ID
	// NeedsAdminOf, if set, is a resource that the reader must be an admin of.
	NeedsAdminOf ID
}

// A Topic is what a member can opt in to.
type Topic string

// The topics.
const (
	Updates     Topic = "UPDATES"
	Discussions Topic = "DISCUSSIONS"
	NewMembers  Topic = "NEW_MEMBERS"
)

// A TopicChoice is whether a member hears of a topic.
type TopicChoice struct {
	ID           ID
	MembershipID ID
	CommunityID  ID
	UserID       ID
	Topic        Topic
	Enabled      bool
	// ChosenSeq is the event of the choice. Nothing older is announced to them.
	ChosenSeq int64
	// LinkKey signs the links that unsubscribe.
	LinkKey string
}

// A FanOut is how far an event has got through those who opted in to its topic.
type FanOut struct {
	ID         ID    `gorm:"primaryKey:false"`
	EventSeq   int64 `gorm:"primaryKey;autoIncrement:false"`
	LastUserID string
}

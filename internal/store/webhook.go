package store

import "strconv"

// A Webhook is a URL that is sent the events of a community, those of a bot, or those of the whole installation.
type Webhook struct {
	ID ID
	// Location is set for a community's, and BotID for a bot's.
	Location
	BotID ID
	// OfService says that it is the installation's, and that BotID names the service account which keeps it.
	OfService bool
	// CreatorID is whoever made it or last adopted it.
	CreatorID      ID
	CreatedAsAdmin bool
	URL            string
	// EventTypes are empty for all.
	EventTypes []string `gorm:"serializer:json"`
	// SigningKey and PreviousKey are sealed.
	SigningKey string
	// PreviousKey signs too, until PreviousUntil.
	PreviousKey   string
	PreviousUntil Instant
	// QueuedThrough is the number of the last event that has been looked at for it.
	QueuedThrough int64
	CreatedAt     Instant `gorm:"autoCreateTime:false"`

	// PauseTold says that the Owners know that its creator may no longer manage it.
	PauseTold bool
	// PausedAt is when someone paused it by hand.
	PausedAt Instant
	// StoppedAt is when its receiver answered 410.
	StoppedAt Instant
	// HeldUntil is the end of a wait that its receiver asked for. Like the job queue, it goes by the time of day.
	HeldUntil Instant
	// FailingSince is the first failure since the last success, and FailureReason is that of the latest.
	FailingSince  Instant
	FailureReason *string
	FailureToldAt Instant
	// RestedAt is when the calls that were asked for by hand stop counting against it.
	RestedAt Instant
}

// ForgetFailures ends a run of failures.
func (w *Webhook) ForgetFailures() { w.FailingSince, w.FailureReason = 0, nil }

// A WebhookStatus says where a delivery stands.
type WebhookStatus string

// A delivery goes once from pending to one of the others.
const (
	WebhookPending   WebhookStatus = "PENDING"
	WebhookDelivered WebhookStatus = "DELIVERED"
	WebhookFailed    WebhookStatus = "FAILED"
	WebhookSkipped   WebhookStatus = "SKIPPED"
)

// A WebhookDelivery is one event on its way to one webhook.
type WebhookDelivery struct {
	ID        ID
	WebhookID ID
	// EventSeq is zero for a test.
	EventSeq  int64
	EventType string
	Status    WebhookStatus
	Attempts  int
	// ResponseStatus and Problem are those of the last attempt.
	ResponseStatus *int
	Problem        *string
	CreatedAt      Instant `gorm:"autoCreateTime:false"`
	LastAttemptAt  Instant
	NextAttemptAt  Instant
	// Turn tells the job that has it now from those that had it before.
	Turn int
	// Hurried counts the attempts that were asked for by hand, which use up no retry.
	Hurried int
}

// IsTest reports whether the delivery tells of no event.
func (d *WebhookDelivery) IsTest() bool { return d.EventSeq == 0 }

// EventID returns the event's number as the API shows it.
func (d *WebhookDelivery) EventID() ID { return ID(strconv.FormatInt(d.EventSeq, 10)) }

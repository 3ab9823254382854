package store

import "slices"

// A StripeAccount is the account into which a root's members pay. Its ID is the root's.
type StripeAccount struct {
	ID ID
	// Account is Stripe's ID for it. Its test mode and its live mode share that, and nothing else.
	Account string
	Name    string
	Live    bool
	// APIKey and WebhookSecret are sealed.
	APIKey, WebhookSecret string
	// Endpoint is the webhook that Kith made there, if it did, and Portal the settings of the customer portal.
	Endpoint, Portal string
	ConnectedAt      Instant
	// HeardAt is when an event last came, to the hour.
	HeardAt Instant
	// FailingSince is the first failed call since the last that worked, and Problem that of the latest.
	FailingSince Instant
	Problem      string
	// ToldAt is when its admins were last told that Stripe refuses.
	ToldAt Instant
}

// Root names the lock that covers the row.
func (a *StripeAccount) Root() ID { return a.ID }

// A Price is one of a Stripe account's. Stripe never changes its amount.
type Price struct {
	ID      string `json:"id"`
	Product string `json:"product"`
	// Amount is in whole units of the Currency, such as "12.50".
	Amount   string `json:"amount"`
	Currency string `json:"currency"`
	// Interval is empty for a price that is paid once.
	Interval      string `json:"interval"`
	IntervalCount int    `json:"intervalCount"`
}

// PriceTerms are those of a pass that is paid for.
type PriceTerms struct {
	Price Price `json:"price"`
	// TermDays is how long one payment lasts, where the price does not recur.
	TermDays  int `json:"termDays"`
	GraceDays int `json:"graceDays"`
}

// A PaymentState says where a payment stands.
type PaymentState string

// The states of a payment. The schema describes each.
const (
	PaymentOpen      PaymentState = "OPEN"
	PaymentAbandoned PaymentState = "ABANDONED"
	PaymentPending   PaymentState = "PENDING"
	PaymentRenewing  PaymentState = "RENEWING"
	PaymentOverdue   PaymentState = "OVERDUE"
	PaymentEnding    PaymentState = "ENDING"
	PaymentPaid      PaymentState = "PAID"
	PaymentReversed  PaymentState = "REVERSED"
)

// ChargingStates are those in which Stripe may yet take money. A subscription that is ending can be resumed.
var ChargingStates = []PaymentState{PaymentOpen, PaymentPending, PaymentRenewing, PaymentOverdue, PaymentEnding}

// A Payment is one Checkout, with the subscription or the single payment that came of it. Its ID is its pass's reference.
type Payment struct {
	ID ID
	Location
	TypeID ID
	// HolderID is whom it is for, and PayerID who opened it. Each is cleared with that contributor.
	HolderID, PayerID ID
	State             PaymentState
	ReturnURL         string
	// Session and Customer are Stripe's IDs. Each payment has a customer of its own.
	Session, Customer Key
	CreatedAt         Instant `gorm:"autoCreateTime:false"`
	// StartsAt is the end of the term that a single payment is to follow, if any.
	StartsAt  Instant
	PaidUntil Instant
	// Dismissed says that its holder has left, or been put out, since it was opened.
	// Stopping says that Stripe must take no more, and has yet to confirm that.
	Dismissed, Stopping bool
	// Turn counts the changes, so that an answer which was fetched before one is not stored after it.
	Turn       int
	CheckDueAt Instant
}

// MayCharge reports whether Stripe may yet take money for it.
func (p *Payment) MayCharge() bool { return slices.Contains(ChargingStates, p.State) }

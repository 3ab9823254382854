package audit

import (
	"cmp"

	"github.com/kith-server/kith/internal/store"
)

func passChanged(pattern string) wording {
	return func(e *store.Event) string {
		return pattern + cmp.Or(timed(", until ", e.Details, "expiresAt"), ", with no end date")
	}
}

func passEnded(e *store.Event) string {
	if e.ActorID == "" || isOwnAct(e) {
		return "{subject} came to the end of {pass} in {place}"
	}
	return "{actor} ended {pass} of {subject} in {place}"
}

var paymentWords = map[store.PaymentState]string{
	store.PaymentPending:   "is on its way",
	store.PaymentAbandoned: "did not arrive",
	store.PaymentRenewing:  "has been made, and renews",
	store.PaymentOverdue:   "is overdue",
	store.PaymentEnding:    "is set to end with its period",
	store.PaymentPaid:      "has been made, and does not renew",
	store.PaymentReversed:  "was refunded or disputed",
}

func paymentChanged(e *store.Event) string {
	return "The payment of {subject} for {pass} in {place} " + cmp.Or(paymentWords[store.PaymentState(e.Details.String("state"))], "changed")
}

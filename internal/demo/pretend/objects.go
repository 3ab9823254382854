package pretend

import (
	"strconv"
	"strings"
)

// An object is one of the API's, with the fields that matter here.
type object = map[string]any

func list(items []object) object { return object{"object": "list", "data": items, "has_more": false} }

func problem(message string) object {
	return object{"error": object{"type": "invalid_request_error", "message": message}}
}

func (p price) object() object {
	o := object{
		"id": p.id, "object": "price", "active": true, "billing_scheme": "per_unit", "currency": p.currency,
		"unit_amount": p.amount, "unit_amount_decimal": strconv.FormatInt(p.amount, 10),
		"product": object{"id": "prod_" + p.id, "object": "product", "active": true, "name": p.product},
	}
	if p.interval != "" {
		o["recurring"] = object{"interval": p.interval, "interval_count": 1, "usage_type": "licensed"}
	}
	return o
}

// idAs returns the ID of the order's customer, subscription or payment intent.
func (o *order) idAs(prefix string) string { return prefix + strings.TrimPrefix(o.id, "cs") }

func (s *Stripe) session(o *order) object {
	session := object{"id": o.id, "object": "checkout.session", "status": o.status, "payment_status": "unpaid", "mode": "payment"}
	if o.price.interval != "" {
		session["mode"] = "subscription"
	}
	if o.status != "complete" {
		session["url"] = s.URL + "/checkout/" + o.id
		return session
	}
	session["customer"] = o.idAs("cus")
	if o.bills[0].status == "succeeded" {
		session["payment_status"] = "paid"
	}
	if o.price.interval != "" {
		session["subscription"] = o.subscription()
		return session
	}
	status := map[string]string{"succeeded": "succeeded", "pending": "processing", "failed": "requires_payment_method"}[o.latest().status]
	session["payment_intent"] = object{"id": o.idAs("pi"), "object": "payment_intent", "status": status}
	return session
}

func (o *order) subscription() object {
	period := o.latest()
	sub := object{
		"id": o.idAs("sub"), "object": "subscription", "customer": o.idAs("cus"), "status": "active", "latest_invoice": o.invoice(period),
		"items": list([]object{{"object": "subscription_item", "current_period_start": period.from.Unix(), "current_period_end": period.to.Unix()}}),
	}
	if !o.cancelAt.IsZero() {
		sub["cancel_at"] = o.cancelAt.Unix()
	}
	switch {
	case o.endedFor != "":
		sub["status"], sub["cancellation_details"] = "canceled", object{"reason": o.endedFor}
	case period.status == "failed":
		sub["status"] = "past_due"
	}
	return sub
}

func (o *order) invoice(b *bill) object {
	status := "open"
	if b.status == "succeeded" {
		status = "paid"
	}
	line := object{"period": object{"start": b.from.Unix(), "end": b.to.Unix()}, "parent": object{"subscription_item_details": object{"subscription": o.idAs("sub")}}}
	return object{"id": "in_" + b.id, "object": "invoice", "customer": o.idAs("cus"), "status": status, "lines": list([]object{line})}
}

func (o *order) charge(b *bill) object {
	return object{"id": b.id, "object": "charge", "customer": o.idAs("cus"), "status": b.status, "created": b.from.Unix(), "refunded": b.refunded, "disputed": b.disputed}
}

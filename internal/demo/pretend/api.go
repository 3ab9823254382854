package pretend

import (
	"crypto/rand"
	"encoding/json"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

var key = regexp.MustCompile(`^[sr]k_(?:test|live)_([A-Za-z0-9]+)(?:_\w+)?$`)

// A call is a request by one account. Whatever answers it returns nil for something that the account does not have.
type call struct {
	*http.Request
	account string
}

func (s *Stripe) routeAPI() {
	for pattern, handle := range map[string]func(call) object{
		"GET /v1/account": func(c call) object {
			return object{"id": "acct_" + c.account, "settings": object{"dashboard": object{"display_name": "Pretend Stripe"}}}
		},
		"POST /v1/billing_portal/configurations": func(call) object { return object{"id": s.newID("bpc")} },
		"POST /v1/billing_portal/sessions":       s.openPortal,
		"POST /v1/webhook_endpoints":             s.addEndpoint,
		"DELETE /v1/webhook_endpoints/{id}":      s.removeEndpoint,
		"GET /v1/prices":                         listPrices,
		"GET /v1/prices/{id}":                    getPrice,
		"POST /v1/checkout/sessions":             s.openCheckout,
		"GET /v1/checkout/sessions/{id}":         s.getCheckout,
		"POST /v1/checkout/sessions/{id}/expire": s.expireCheckout,
		"DELETE /v1/subscriptions/{id}":          s.cancelSubscription,
		"GET /v1/invoices":                       s.listInvoices,
		"GET /v1/charges":                        s.listCharges,
		"GET /v1/charges/{id}":                   s.getCharge,
	} {
		s.mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			given := strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ")
			parts := key.FindStringSubmatch(given)
			if parts == nil || s.revoked[given] {
				answer(w, http.StatusUnauthorized, problem("Invalid API Key provided: "+given))
			} else if found := handle(call{r, parts[1]}); found == nil {
				answer(w, http.StatusNotFound, problem("There is no such object, or it is past that."))
			} else {
				answer(w, http.StatusOK, found)
			}
		})
	}
}

func answer(w http.ResponseWriter, status int, body object) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body)
}

// orderOf returns the account's order whose Checkout, customer or subscription has an ID, or nil.
func (s *Stripe) orderOf(c call, prefix, id string) *order {
	return s.find(func(o *order) bool { return o.account == c.account && o.idAs(prefix) == id })
}

func (s *Stripe) addEndpoint(c call) object {
	id, secret := s.newID("we"), "whsec_"+rand.Text()
	s.endpoints[id] = endpoint{c.account, c.FormValue("url"), secret}
	return object{"id": id, "secret": secret}
}

func (s *Stripe) removeEndpoint(c call) object {
	id := c.PathValue("id")
	if s.endpoints[id].account != c.account {
		return nil
	}
	delete(s.endpoints, id)
	return object{"id": id, "deleted": true}
}

func listPrices(call) object {
	var all []object
	for _, p := range prices {
		all = append(all, p.object())
	}
	return list(all)
}

func priceWith(id string) (price, bool) {
	i := slices.IndexFunc(prices, func(p price) bool { return p.id == id })
	return prices[max(i, 0)], i >= 0
}

func getPrice(c call) object {
	if p, known := priceWith(c.PathValue("id")); known {
		return p.object()
	}
	return nil
}

func (s *Stripe) openCheckout(c call) object {
	again := c.Header.Get("Idempotency-Key")
	if o := s.find(func(o *order) bool { return o.account == c.account && o.idempotencyKey == again }); o != nil {
		return s.session(o)
	}
	p, known := priceWith(c.FormValue("line_items[0][price]"))
	expiry, _ := strconv.ParseInt(c.FormValue("expires_at"), 10, 64)
	if !known || (p.interval != "") != (c.FormValue("mode") == "subscription") || time.Unix(expiry, 0).Sub(s.now()) < 30*time.Minute {
		return nil
	}
	o := &order{id: s.newID("cs"), account: c.account, idempotencyKey: again, returnURL: c.FormValue("success_url"), price: p, status: "open", expiresAt: time.Unix(expiry, 0)}
	s.orders = append(s.orders, o)
	return s.session(o)
}

func (s *Stripe) getCheckout(c call) object {
	if o := s.orderOf(c, "cs", c.PathValue("id")); o != nil {
		return s.session(o)
	}
	return nil
}

func (s *Stripe) expireCheckout(c call) object {
	o := s.orderOf(c, "cs", c.PathValue("id"))
	if o == nil || o.status != "open" {
		return nil
	}
	s.expire(o)
	return s.session(o)
}

func (s *Stripe) openPortal(c call) object {
	o := s.orderOf(c, "cus", c.FormValue("customer"))
	if o == nil {
		return nil
	}
	o.returnURL = c.FormValue("return_url")
	return object{"id": s.newID("bps"), "url": s.URL + "/portal/" + o.id}
}

func (s *Stripe) cancelSubscription(c call) object {
	o := s.orderOf(c, "sub", c.PathValue("id"))
	if o == nil || !CancelNow(s, o) {
		return nil
	}
	return o.subscription()
}

func (s *Stripe) listInvoices(c call) object {
	o := s.orderOf(c, "sub", c.FormValue("subscription"))
	if o == nil {
		return nil
	}
	return list(slices.DeleteFunc(newestFirst(o, o.invoice), func(invoice object) bool { return invoice["status"] != c.FormValue("status") }))
}

func (s *Stripe) listCharges(c call) object {
	if o := s.orderOf(c, "cus", c.FormValue("customer")); o != nil {
		return list(newestFirst(o, o.charge))
	}
	return nil
}

func newestFirst(o *order, as func(*bill) object) (objects []object) {
	for _, b := range slices.Backward(o.bills) {
		objects = append(objects, as(b))
	}
	return objects
}

func (s *Stripe) getCharge(c call) object {
	for _, o := range s.orders {
		for _, b := range o.bills {
			if o.account == c.account && b.id == c.PathValue("id") {
				return o.charge(b)
			}
		}
	}
	return nil
}

// Package pretend has stand-ins for the demo and the tests. provider.go is a company's
// OpenID Connect provider. The rest is a Stripe that keeps state: as much
// of the API as package billing calls (api.go), the life of a subscription (life.go), and pages
// in place of Checkout and the portal (pages.go). No money moves.
package pretend

import (
	"bytes"
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"time"

	"github.com/kith-server/kith/internal/delivery/outside"
)

// Prices are those that every account has.
const (
	Monthly = "price_monthly" // 9.00 EUR
	Yearly  = "price_yearly"  // 240.00 EUR
	Season  = "price_season"  // 3000 JPY, once
)

type price struct {
	id, product, currency, interval string
	amount                          int64
}

var prices = []price{
	{Monthly, "Supporter", "eur", "month", 900}, {Yearly, "Partner", "eur", "year", 24000}, {Season, "Season ticket", "jpy", "", 3000},
}

// A Stripe is the stand-in. Every key that has the right shape opens an account of its own, named by what follows sk_test_.
type Stripe struct {
	// URL is where its pages are served. Set it before the first call.
	URL string
	// OnEvent, if set, is called for each event as it happens. Otherwise they wait for TakeEvents.
	OnEvent func(Event)

	now func() time.Time
	mux *http.ServeMux

	mu        sync.Mutex
	serial    int
	down      bool
	revoked   map[string]bool
	endpoints map[string]endpoint
	orders    []*order
	events    []Event
}

type endpoint struct{ account, url, secret string }

// New returns a stand-in that goes by a clock.
func New(now func() time.Time) *Stripe {
	s := &Stripe{now: now, mux: http.NewServeMux(), revoked: map[string]bool{}, endpoints: map[string]endpoint{}}
	s.routeAPI()
	s.routePages()
	return s
}

// ServeHTTP serves the API under /v1/, and the pages.
func (s *Stripe) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.change(func() {
		if s.down {
			w.Header().Set("Stripe-Should-Retry", "false")
			answer(w, http.StatusServiceUnavailable, problem("Pretend Stripe is down."))
			return
		}
		s.mux.ServeHTTP(w, r)
	})
}

// RoundTrip lets a client in the same process call it with no network.
func (s *Stripe) RoundTrip(r *http.Request) (*http.Response, error) {
	w := httptest.NewRecorder()
	s.ServeHTTP(w, r.Clone(r.Context()))
	return w.Result(), nil
}

// change runs a step, once all that was due by the clock has happened.
func (s *Stripe) change(step func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, o := range s.orders {
		s.catchUp(o)
	}
	step()
}

// SetDown has every call fail, or work again.
func (s *Stripe) SetDown(down bool) { s.change(func() { s.down = down }) }

// Revoke has a key stop working.
func (s *Stripe) Revoke(key string) { s.change(func() { s.revoked[key] = true }) }

// Endpoints counts the webhooks that there are.
func (s *Stripe) Endpoints() (count int) {
	s.change(func() { count = len(s.endpoints) })
	return count
}

func (s *Stripe) newID(prefix string) string {
	s.serial++
	return fmt.Sprintf("%s_pretend%06d", prefix, s.serial)
}

// An Event is one that is to be sent to one endpoint.
type Event struct {
	URL, Secret string
	Body        []byte
}

func (s *Stripe) emit(o *order, kind string, object object) {
	body, _ := json.Marshal(map[string]any{"id": s.newID("evt"), "object": "event", "api_version": "2099-01-01.future", "type": kind, "data": map[string]any{"object": object}})
	for _, id := range slices.Sorted(maps.Keys(s.endpoints)) {
		switch to := s.endpoints[id]; {
		case to.account != o.account:
		case s.OnEvent != nil:
			s.OnEvent(Event{to.url, to.secret, body})
		default:
			s.events = append(s.events, Event{to.url, to.secret, body})
		}
	}
}

// TakeEvents returns the events since it was last called, oldest first.
func (s *Stripe) TakeEvents() (events []Event) {
	s.change(func() { events, s.events = s.events, nil })
	return events
}

// Send signs the event and posts it, and returns the status of the answer.
func (e Event) Send(ctx context.Context) (int, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, e.URL, bytes.NewReader(e.Body))
	if err != nil {
		return 0, err
	}
	now := time.Now().Unix()
	mac := hmac.New(sha256.New, []byte(e.Secret))
	mac.Write(fmt.Appendf(nil, "%d.%s", now, e.Body))
	request.Header.Set("Stripe-Signature", fmt.Sprintf("t=%d,v1=%x", now, mac.Sum(nil)))
	request.Close = true
	response, err := outside.Client.Do(request)
	if err != nil {
		return 0, err
	}
	return response.StatusCode, response.Body.Close()
}

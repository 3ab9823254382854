package demo

import (
	"context"
	"fmt"
	"net/http"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/area/payments"
	"github.com/kith-server/kith/internal/delivery/billing"
	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// passes has a hub that is paid for, through a Stripe that is pretend.
func (s *stage) passes() {
	stripe := s.pretendStripe()
	s.enter(&person{NameID: "omar", DisplayName: "Omar Bakker", Email: "omar@tideline.example", About: "Owns Tideline Club, whose members pay with pretend money."})
	s.root("omar", store.Hub, "tideline", "Tideline Club", "Sea swimmers, and the firms that back them. Paying is pretend here: no card is asked for, and no money moves.")
	s.rules("omar", "tideline", "Never swim alone.")
	s.prefer("omar", "tideline", preferences.ApplicationsAllowed, preferences.Bool(false))
	s.below("omar", "tideline", "winter-dips", "Winter Dips", "Sundays at nine, whatever the weather.", false)
	hub := s.places["tideline"].ID
	must(s.Payments.Connect(s.as("omar"), payments.ConnectInput{CommunityID: hub, APIKey: "sk_test_tideline"}))
	sell := func(name string, role store.ID, price passes.PriceInput) *store.PassType {
		return must(s.Passes.CreateType(s.as("omar"), passes.TypeInput{
			CommunityID: hub, Name: name, Source: store.FromStripe, RoleID: role, AutoJoin: true, Stripe: &price,
		}))
	}
	monthly := sell("Swimmer", "", passes.PriceInput{PriceID: pretend.Monthly})
	sell("Partner", s.storyRole("omar", "tideline", "Partner", 21, authz.MemberPosition), passes.PriceInput{PriceID: pretend.Yearly})
	sell("Summer visitor", "", passes.PriceInput{PriceID: pretend.Season, TermDays: new(90)})

	s.enter(&person{NameID: "lea", DisplayName: "Lea Novak", Email: "lea@swim.example", About: "Pays for Tideline Club by the month."})
	checkout := must(s.Payments.Checkout(s.as("lea"), payments.CheckoutInput{TypeID: monthly.ID, AcceptRules: s.owed("lea", "tideline")}))
	stripe.Do(checkout, pretend.Pay)
	must(s.Payments.Check(s.as("lea"), hub))
	stripe.OnEvent = func(event pretend.Event) {
		go func() { _, _ = event.Send(context.Background()) }() // One that is lost is made up for, as with the real Stripe.
	}

	guest := must(s.Passes.CreateType(s.as("omar"), passes.TypeInput{CommunityID: hub, Name: "Gala ticket", Source: store.Manual}))
	end := s.Engine.Now().Add(30 * 24 * time.Hour)
	must(s.Passes.Issue(s.as("omar"), "inputs", []*passes.IssueInput{
		{TypeID: guest.ID, Holder: "wen@robots.example", ExpiresAt: end, Reference: "order-1041"},
		{TypeID: guest.ID, Holder: "rafa@birch.example", ExpiresAt: end, Reference: "order-1042"},
	}))
}

// pretendStripe has every call to Stripe go to a stand-in, whose pages the demo serves.
func (s *stage) pretendStripe() *pretend.Stripe {
	const path = "/demo/stripe"
	stripe := pretend.New(func() time.Time { return s.Engine.Now().Time() })
	stripe.URL = s.Config.PublicURL + path
	s.Payments.Stripe = billing.Config{StripeURL: "http://stripe.invalid", Client: &http.Client{Transport: stripe}}
	for _, route := range []string{"GET %s/checkout/{id}", "POST %s/checkout/{id}", "GET %s/portal/{id}", "POST %s/portal/{id}"} {
		s.Routes[fmt.Sprintf(route, path)] = local(http.StripPrefix(path, stripe))
	}
	return stripe
}

package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestGreeterAnswersOnlyAmongTheRightPeople(t *testing.T) {
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	hana, ana, cy := w.User("hana"), w.User("ana"), w.User("cy@elm.example")
	hub := hana.Hub("harbour")
	bot := steps.NewBot(hana, "greeter", kithtest.V{"restrictedToEmailDomains": []string{"oak.example"}, "disallowedResponse": "off", "allowedResponse": "on"})
	hana.Bring(hub, bot, "Member")

	ended := make(chan error, 1)
	go func() { ended <- (&greeter{client: client{w.URL, bot.Token}, after: "0"}).run(t.Context()) }()
	says := func(want ...string) {
		t.Helper()
		w.Await(strings.Join(want, ", "), func() bool { return slices.Equal(steps.SaidBy(hana, hub, bot), want) })
	}

	hana.Bring(hub, ana, "Member")
	says("Welcome, ana!")
	hana.Bring(hub, cy, "Member")
	steps.Say(cy, hub, "ping").OK()
	cy.Leave(hub).OK()
	steps.Say(ana, hub, "ping").OK()
	says("Welcome, ana!", "off", "on", "pong")

	hana.Do(`mutation($id: ID!) { rotateBotToken(id: $id) { id } }`, kithtest.V{"id": bot.ID}).OK()
	if err := <-ended; err == nil || !strings.HasPrefix(err.Error(), "UNAUTHENTICATED") {
		t.Errorf("with its token revoked, the bot ended with %v", err)
	}
}

package integration

import (
	"fmt"
	"slices"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func hasRows(w *kithtest.World, want int, table, where string, args ...any) {
	w.T.Helper()
	if got := kithtest.CountRows(w.T, w, table, where, args...); got != int64(want) {
		w.T.Errorf("%s has %d rows where %s %v, want %d", table, got, where, args, want)
	}
}

func TestABotHearsALargeHubOnlyWhereItHasLooked(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		var costs []kithtest.Cost
		for _, count := range []int{350, 550} {
			cy := w.User(fmt.Sprint("cy", count, "@elm.example"))
			hub := hana.Hub(fmt.Sprint("hub", count))
			challenges := fixture.MassIn(w, hub).Challenges(count, false)
			first, clean, mixed, last := challenges[0], challenges[count-3], challenges[count-2], challenges[count-1]
			bot := watchBot(hana, fmt.Sprint("scribe", count), kithtest.V{"restrictedToEmailDomains": oakOnly})
			steps.EnrolFor(mixed, cy, 0)
			steps.EnrolFor(challenges[count-4], cy, 0)
			costs = append(costs, kithtest.CostOf(w, func() { steps.EnrolFor(hub, bot.Actor, 0) }))
			bot.hears("SPAWN")
			bot.isOn(first, true)
			bot.isOn(last, false)

			steps.Post(hana, clean, "UPDATE", "Among ourselves").OK()
			steps.Post(hana, mixed, "UPDATE", "Among outsiders").OK()
			bot.reads(clean, "Among ourselves")
			bot.isOn(mixed, false)
			cy.Leave(mixed).OK()

			kithtest.CutShort(w, "user.bot_rescheduled")
			bot.isOn(challenges[150], true)
			bot.isOn(last, false)
			w.RunChores()
			bot.isOn(last, true)
			bot.isOn(challenges[count-4], false)
			bot.reads(mixed)
			bot.hears()
			hasRows(w, count+1, "bot_rooms", "bot_id = ? AND NOT counting", bot.ID)

			steps.RemoveMember(hana, hub, bot.ID).OK()
			bot.hears("DESPAWN")
			hasRows(w, count+1-100, "bot_rooms", "bot_id = ?", bot.ID)
			w.RunChores()
			hasRows(w, 0, "bot_rooms", "bot_id = ?", bot.ID)
			hasRows(w, 0, "bot_reviews", "1 = 1")
		}
		if costs[1].Rows > costs[0].Rows || costs[1].Statements > costs[0].Statements {
			t.Errorf("the cost grew from %v to %v", costs[0], costs[1])
		}
	})
}

func TestABotIsOffInACrowdUntilAllAreCounted(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, cy := w.User("hana"), w.User("cy@elm.example")
		hub := hana.Hub("harbour")
		mass := fixture.MassIn(w, hub)
		mass.Seat(mass.People(2100, "oak.example"), []string{hub}, 0)
		steps.EnrolFor(hub, cy, 0)
		bot := watchBot(hana, "scribe", kithtest.V{"restrictedToEmailDomains": oakOnly})
		steps.EnrolFor(hub, bot.Actor, 0)
		bot.isOn(hub, false)
		bot.hears()
		w.RunChores()
		bot.isOn(hub, false)
		bot.hears("EVENT_SWALLOWED SPAWN" + outsiderCame + " scribe")

		restrict := func(domains ...string) {
			hana.Mutate("updateBot", "UpdateBotInput", kithtest.V{"id": bot.ID, "restrictedToEmailDomains": domains}, "{ id }").OK()
			bot.isOn(hub, false)
			w.RunChores()
		}
		restrict("oak.example", "elm.example")
		bot.isOn(hub, true)
		bot.hears(switched("SPAWN" + outsiderWent)...)
		restrict("elm.example")
		bot.hears(switched("DESPAWN" + outsiderCame)...)
		hasRows(w, 2101, "bot_witnesses", "1 = 1")

		// It comes back while its witnesses are half deleted.
		steps.RemoveMember(hana, hub, bot.ID).OK()
		hasRows(w, 1101, "bot_witnesses", "1 = 1")
		steps.EnrolFor(hub, bot.Actor, 0)
		w.RunChores()
		hasRows(w, 2101, "bot_witnesses", "1 = 1")
		bot.isOn(hub, false)
	})
}

func TestAGuideWhoLeavesManyRoomsSwitchesABotOffAtOnce(t *testing.T) {
	for _, seats := range []int{1, 240} {
		t.Run(fmt.Sprint(seats), func(t *testing.T) {
			kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
				hana, ana := w.User("hana"), w.User("ana")
				hub := hana.Hub("harbour")
				mass := fixture.MassIn(w, hub)
				challenges := mass.Challenges(350, false)
				steps.EnrolFor(hub, ana, 0)
				mass.Seat([]string{ana.ID}, challenges, 0)
				bot := watchBot(hana, "scribe", kithtest.V{"guideEmails": []string{ana.Email}, "disallowedResponse": ""})
				for _, challenge := range challenges[:seats] {
					steps.EnrolFor(challenge, bot.Actor, 0)
				}
				bot.hears(slices.Repeat([]string{"SPAWN"}, seats)...)

				ana.Leave(hub).OK()
				for range 2 {
					bot.isOn(challenges[0], false)
					bot.isOn(challenges[seats-1], false)
					w.RunChores()
				}
				hasRows(w, seats, "bot_events", "type = 'DESPAWN'")
				hasRows(w, seats, "events", "type = 'bot.deactivated' AND actor_id = ?", ana.ID)
				hasRows(w, 0, "bot_witnesses", "1 = 1")
			})
		})
	}
}

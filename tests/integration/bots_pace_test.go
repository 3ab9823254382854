package integration

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func guidedBy(n int) kithtest.V {
	return kithtest.V{"guideEmails": []string{fmt.Sprintf("guess%d@oak.example", n)}}
}

func changeBot(owner, bot *kithtest.Actor, settings kithtest.V) kithtest.Result {
	owner.World.T.Helper()
	return owner.Mutate("updateBot", "UpdateBotInput", kithtest.With(kithtest.V{"id": bot.ID}, settings), "{ guideEmails }")
}

func TestABotsRulesChangeTenTimesAnHour(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana := w.User("ana")
		bot, other := steps.NewBot(ana, "probe", guidedBy(0)), steps.NewBot(ana, "other", nil)
		changeBot(ana, bot, kithtest.V{"restrictedToEmailDomains": []string{"oak.example"}}).OK()
		w.Advance(20 * time.Minute)
		for n := 1; n < 10; n++ {
			changeBot(ana, bot, guidedBy(n)).OK()
			changeBot(ana, bot, guidedBy(n)).OK() // The same rules are no change.
		}
		refused := changeBot(ana.On(w.Replica()), bot, guidedBy(10)).Fails("RATE_LIMITED")
		if wait := kithtest.Extension(refused, "retryAfter").Int(); wait != 40*60 {
			t.Errorf("the wait is %d seconds", wait)
		}
		changeBot(ana, bot, kithtest.V{"restrictedToEmailDomains": []string{}}).Fails("RATE_LIMITED")
		changeBot(ana, bot, kithtest.V{"displayName": "Probe"}).OK().Is("it.guideEmails", guidedBy(9)["guideEmails"])
		changeBot(ana, other, guidedBy(10)).OK()

		w.Advance(40 * time.Minute)
		changeBot(ana, bot, guidedBy(10)).OK()
		changeBot(ana, bot, guidedBy(11)).Fails("RATE_LIMITED")
	})
}

func TestNewBotsAreNoWayRoundTheLimitOnRules(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		ana := w.User("ana")
		for range 5 {
			bot := steps.NewBot(ana, "probe", guidedBy(0))
			for n := 1; n < 10; n++ {
				changeBot(ana, bot, guidedBy(n)).OK()
			}
			ana.Do(kithtest.Mutation("deleteBot(id: %q)", bot.ID)).OK()
		}
		steps.CreateBot(ana, "probe", guidedBy(0)).Fails("RATE_LIMITED")
		plain := steps.NewBot(ana, "plain", nil)
		changeBot(ana, plain, guidedBy(0)).Fails("RATE_LIMITED")
		steps.CreateBot(w.User("ben"), "bens", guidedBy(0)).OK()
		w.Advance(time.Hour)
		changeBot(ana, plain, guidedBy(0)).OK()
	})
}

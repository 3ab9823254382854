package integration

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestBotsWeighBothRulesAddressesAndChangedRules(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ANA@oak.EXAMPLE"), w.User("ben@müller.example")
		hub := hana.Hub("harbour")
		bot := watchBot(hana, "scribe", kithtest.V{
			"restrictedToEmailDomains": []string{"OAK.example", "Müller.example"}, "guideEmails": []string{"Ana@Oak.example", "BEN@müller.example"},
		})
		steps.EnrolFor(hub, bot.Actor, 0)
		bot.hears("EVENT_SWALLOWED SPAWN" + guideCame + " scribe")
		steps.EnrolFor(hub, ana, 0)
		bot.hears(switched("SPAWN" + guideCame + " ana")...)
		steps.EnrolFor(hub, ben, 0)
		ana.Leave(hub).OK()
		steps.EnrolFor(hub, &kithtest.Actor{World: w, ID: hana.Organization("elm")}, 0)
		steps.EnrolFor(hub, steps.NewBot(hana, "other", nil), 0)
		bot.hears("MEMBER_ENTERS ben", "MEMBER_EXITS ana", "MEMBER_ENTERS elm", "MEMBER_ENTERS other")

		for name, outsider := range map[string]*kithtest.Actor{
			"sub": w.User("sub@eng.oak.example"), "cloak": w.User("cloak@cloak.example"), "unproven": w.Unverified("unproven@oak.example"),
		} {
			steps.EnrolFor(hub, outsider, 0)
			outsider.Leave(hub).OK()
			bot.hears(switched("DESPAWN"+outsiderCame+" "+name, "SPAWN"+outsiderWent+" "+name)...)
		}

		// Ben stops being a guide and becomes an outsider at once. Domains come first.
		move := func(email string) {
			steps.EditAccount(w.Admin(), ben.ID, kithtest.V{"email": email, "emailVerified": true}).OK()
		}
		steps.EditAccount(ben, ben.ID, kithtest.V{"email": "ben@elm.example"}).OK()
		bot.hears()
		move("ben@elm.example")
		bot.hears(switched("DESPAWN" + outsiderCame + " ben")...)
		move("ben@oak.example")
		bot.hears()
		bot.isOn(hub, false)

		hana.Mutate("updateBot", "UpdateBotInput", kithtest.V{"id": bot.ID, "guideEmails": []string{}}, "{ id }").OK()
		bot.hears(switched("SPAWN" + guideCame)...)
		hana.Mutate("updateBot", "UpdateBotInput", kithtest.V{"id": bot.ID, "guideEmails": []string{"ben@oak.example"}}, "{ id }").OK()
		bot.isOn(hub, true)
		ben.Do(kithtest.Mutation("deleteUser(id: %q)", ben.ID)).OK()
		bot.hears(switched("DESPAWN" + guideWent + " deleted-" + ben.ID)...)
	})
}

func TestBotsSwitchAtTheInstantOfAnExpiry(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana, cy := w.User("hana"), w.User("ana"), w.User("cy@elm.example")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "shore-power", false)
		bot := watchBot(hana, "scribe", kithtest.V{"restrictedToEmailDomains": oakOnly, "guideEmails": []string{ana.Email}})
		steps.EnrolFor(hub, ana, 2*time.Hour) // Her place in the challenge ends with this one.
		steps.EnrolFor(challenge, ana, 0)
		steps.EnrolFor(challenge, cy, time.Hour)
		steps.EnrolFor(challenge, bot.Actor, 0)
		bot.news()

		for _, on := range []bool{false, true} {
			bot.isOn(challenge, on)
			w.Advance(time.Hour - time.Microsecond)
			bot.isOn(challenge, on)
			w.Advance(time.Microsecond)
		}
		bot.isOn(challenge, false)

		// A write that comes before the sweep finds both switches, in order.
		steps.Say(hana, challenge, "meanwhile").OK()
		bot.hears(append(switched("SPAWN"+outsiderWent+" cy", "DESPAWN"+guideWent+" ana"), "HEARS_SWALLOWED MESSAGE")...)
		w.RunChores()
		bot.hears("EVENT_SWALLOWED MEMBER_EXITS", "EVENT_SWALLOWED MEMBER_EXITS")

		steps.EnrolFor(challenge, ana, time.Hour)
		w.Advance(time.Hour)
		w.RunChores()
		bot.hears(switched("SPAWN"+guideCame+" ana", "DESPAWN"+guideWent+" ana")...)

		// The guide's stay is lengthened, and so is the bot's.
		steps.EnrolFor(challenge, ana, time.Hour)
		hana.Mutate("extendMembership", "MemberInput", kithtest.V{"communityID": challenge, "contributorID": ana.ID}, "{ id }").OK()
		w.Advance(time.Hour)
		bot.isOn(challenge, true)
	})
}

func TestBotsFollowCleanupRulesBansAndTheirOwnExpiry(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, cy, dee := w.User("hana"), w.User("cy@elm.example"), w.User("dee@elm.example")
		hub := hana.Hub("harbour")
		bot := watchBot(hana, "scribe", kithtest.V{"restrictedToEmailDomains": oakOnly})
		steps.EnrolFor(hub, bot.Actor, 4*time.Hour)
		steps.AdmitUntil(hana, hub, cy, "REMOVE")
		w.Advance(time.Hour)
		bot.isOn(hub, true)
		w.RunChores()
		bot.hears(append([]string{"SPAWN"}, switched("DESPAWN"+outsiderCame+" cy", "SPAWN"+outsiderWent+" cy")...)...)

		// An Owner is spared the rule, so this outsider stays.
		steps.AdmitUntil(hana, hub, dee, "REMOVE")
		steps.AssignRole(hana, hub, dee.ID, "Owner").OK()
		w.Advance(2 * time.Hour)
		bot.isOn(hub, false)
		steps.Ban(hana, hub, dee.ID).OK()
		bot.hears(switched("DESPAWN"+outsiderCame+" dee", "SPAWN"+outsiderWent+" dee")...)

		w.Advance(time.Hour)
		steps.Say(hana, hub, "Too late.").OK()
		steps.EnrolFor(hub, bot.Actor, 0)
		bot.hears("DESPAWN", "SPAWN")
	})
}

func TestBotsMatchThePredicateAfterEveryRandomStep(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		guides := []*kithtest.Actor{w.User("ana"), w.User("ben")}
		outsiders := []*kithtest.Actor{w.User("cy@elm.example"), w.Unverified("dee@oak.example")}
		people := slices.Concat(guides, guides, outsiders, []*kithtest.Actor{w.User("eve")})
		for seed := range uint64(2) {
			random, hub := rand.New(rand.NewPCG(seed, 1)), hana.Hub(fmt.Sprint("hub-", seed))
			bot := watchBot(hana, fmt.Sprint("bot-", seed), kithtest.V{"restrictedToEmailDomains": oakOnly, "guideEmails": []string{guides[0].Email, guides[1].Email}})
			steps.EnrolFor(hub, bot.Actor, 0)

			ends := map[*kithtest.Actor]time.Time{}
			in := func(a *kithtest.Actor) bool { return ends[a].After(w.Now()) }
			predicate := func() bool { return slices.ContainsFunc(guides, in) && !slices.ContainsFunc(outsiders, in) }
			told, switches := false, 0
			for step := range 70 {
				text, heard := "", false
				switch who, choice := people[random.IntN(len(people))], random.IntN(6); {
				case choice == 0:
					w.Advance(time.Hour)
					bot.isOn(hub, predicate())
					if random.IntN(2) == 0 {
						w.RunChores()
						break
					}
					fallthrough
				case choice == 1:
					text, heard = fmt.Sprint("post-", step), predicate()
					steps.Say(hana, hub, text).OK()
				case in(who):
					who.Leave(hub).OK()
					delete(ends, who)
				case choice <= 3:
					stay := time.Duration(1+random.IntN(120)) * time.Minute
					steps.EnrolFor(hub, who, stay)
					ends[who] = w.Now().Add(stay)
				default:
					steps.EnrolFor(hub, who, 0)
					ends[who] = w.Now().AddDate(1, 0, 0)
				}
				news := bot.news()
				for _, line := range news {
					if kind, _, _ := strings.Cut(line, " "); kind == "SPAWN" || kind == "DESPAWN" {
						if told == (kind == "SPAWN") {
							t.Fatalf("seed %d, step %d: %s twice running", seed, step, kind)
						}
						told, switches = !told, switches+1
					}
				}
				bot.isOn(hub, predicate())
				if told != predicate() || heard != slices.Contains(news, "MESSAGE hana "+text) {
					t.Fatalf("seed %d, step %d: the predicate is %t, and the bot was told %q", seed, step, predicate(), news)
				}
			}
			if switches < 4 {
				t.Errorf("seed %d switched the bot only %d times, which proves little", seed, switches)
			}
		}
	})
}

package integration

import (
	"slices"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestBotsFollowTheTableWithEachKindOfMessage(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, cy, dee := w.User("hana"), w.User("ana"), w.User("cy@elm.example"), w.User("dee@elm.example")
		for name, messages := range map[string]kithtest.V{
			"default": {},
			"custom":  {"disallowedResponse": "Off.", "stateMessageResponse": "Still off.", "allowedResponse": "On."},
			"empty":   {"disallowedResponse": "", "stateMessageResponse": "", "allowedResponse": ""},
		} {
			hub, mixed := hana.Hub(name), cy.Hub(name+"-mixed")
			messages["restrictedToEmailDomains"] = oakOnly
			bot := watchBot(hana, name, messages)
			settings := hana.Do(kithtest.Query("bot(id: %q) { disallowedResponse stateMessageResponse allowedResponse }", bot.ID))
			off, still, on := settings.Str("bot.disallowedResponse"), settings.Str("bot.stateMessageResponse"), settings.Str("bot.allowedResponse")
			if (off == "") != (name == "empty") || name == "custom" && still != "Still off." {
				t.Fatalf("%s messages: %s", name, settings.Body)
			}
			said := func(in string, want ...string) {
				t.Helper()
				want = slices.DeleteFunc(want, func(text string) bool { return text == "" })
				if got := steps.SaidBy(w.Admin(), in, bot.Actor); !slices.Equal(got, want) {
					t.Errorf("the %s bot said %q, want %q", name, got, want)
				}
			}

			hana.Bring(hub, bot.Actor, "Member")
			hana.Bring(hub, ana, "Member")
			steps.Say(ana, hub, "@"+name).OK()
			ana.Leave(hub).OK()
			bot.hears("SPAWN", "MEMBER_ENTERS ana", "MESSAGE ana @"+name, "MEMBER_EXITS ana")
			said(hub)

			hana.Bring(hub, cy, "Member")
			bot.hears(switched("DESPAWN" + outsiderCame + " cy")...)
			kithtest.Same(t, steps.Privileges(bot.Actor, hub), "COMMUNITY_LEAVE")
			hana.Bring(hub, dee, "Member")
			steps.Say(cy, hub, "Write to me@"+name+" or ask @"+name+"-two.").OK()
			said(hub, off)
			steps.Say(cy, hub, "Hello, @"+strings.ToUpper(name)+"!").OK()
			cy.Leave(hub).OK()
			bot.hears("EVENT_SWALLOWED MEMBER_ENTERS", "HEARS_SWALLOWED MESSAGE", "HEARS_SWALLOWED MESSAGE", "EVENT_SWALLOWED MEMBER_EXITS")
			steps.RemoveMember(hana, hub, dee.ID).OK()
			bot.hears(switched("SPAWN" + outsiderWent + " dee")...)
			said(hub, off, still, on)

			steps.RemoveMember(hana, hub, bot.ID).OK()
			bot.hears("DESPAWN")

			cy.Bring(mixed, bot.Actor, "Member")
			bot.hears("EVENT_SWALLOWED SPAWN" + outsiderCame + " " + name)
			steps.Say(bot.Actor, mixed, "No DESPAWN, so no notice.").Fails("FORBIDDEN")
			bot.Leave(mixed).OK()
			bot.hears()
			said(mixed, off)
		}
	})
}

func TestBotsThatAreOffNeitherReadNorPost(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, cy := w.User("hana"), w.User("cy@elm.example")
		hub := hana.Hub("harbour")
		bot := watchBot(hana, "scribe", kithtest.V{"restrictedToEmailDomains": oakOnly, "disallowedResponse": "@echo @guest", "allowedResponse": ""})
		echo := steps.NewBot(hana, "echo", kithtest.V{"restrictedToEmailDomains": oakOnly, "disallowedResponse": "@scribe", "allowedResponse": ""})
		guest := steps.NewBot(hana, "guest", kithtest.V{"restrictedToEmailDomains": oakOnly})
		bot.Actor = bot.On(w.Replica())
		hana.Bring(hub, echo, "Member")
		hana.Bring(hub, guest, "Guest")
		hana.Bring(hub, bot.Actor, "Member")
		steps.Say(hana, hub, "before").OK()
		bot.reads(hub, "before")

		hana.Bring(hub, cy, "Member")
		bot.isOn(hub, false)
		bot.hears(append([]string{"SPAWN", "MESSAGE hana"}, switched("DESPAWN"+outsiderCame+" cy")...)...)
		meanwhile := steps.Say(cy, hub, "meanwhile @guest").Str("it.id")
		steps.Say(bot.Actor, hub, "").Fails("BAD_USER_INPUT")
		steps.Say(bot.Actor, hub, "notice").OK()
		if why := steps.Say(bot.Actor, hub, "second notice").Fails("FORBIDDEN").Message(); !strings.Contains(why, "own rules") {
			t.Errorf("the refusal does not name its cause: %s", why)
		}
		steps.Say(guest, hub, "A Guest may not post.").Fails("FORBIDDEN")
		kithtest.Same(t, steps.SaidBy(hana, hub, echo), "@scribe")
		kithtest.Same(t, steps.SaidBy(hana, hub, guest))

		const status = "members(search: \"scribe\") { nodes { botStatus { active rule reason } } }"
		if why := hana.Community(hub, status).Is("community.members.nodes.0.botStatus.active", false).Str("community.members.nodes.0.botStatus.reason"); !strings.Contains(why, "oak.example") {
			t.Errorf("the reason is %q", why)
		}
		cy.Community(hub, status).OK().Is("community.members.nodes.0.botStatus", nil)

		cy.Leave(hub).OK()
		steps.Say(hana, hub, "after").OK()
		bot.reads(hub, "before", "@echo @guest", "notice", "after")
		bot.Do(kithtest.Mutation("deletePost(id: %q)", meanwhile)).Fails("NOT_FOUND")
		bot.Leave(hub).OK()
		hana.Bring(hub, bot.Actor, "Member")
		bot.reads(hub, "before", "@echo @guest", "notice", "after")

		bot.news()
		hana.Do(kithtest.Mutation("deleteHub(id: %q)", hub)).OK()
		bot.hears("DESPAWN")
	})
}

func TestBotsHearNoOutsiderByInheritance(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, cy := w.User("hana"), w.User("cy@elm.example")
		hub := hana.Hub("harbour")
		older, quiet := hana.Challenge(hub, "older", false), hana.Challenge(hub, "quiet", false)
		hana.Bring(older, cy, "Member")
		bot := watchBot(hana, "scribe", kithtest.V{"restrictedToEmailDomains": oakOnly, "disallowedResponse": "", "allowedResponse": ""})
		hana.Bring(hub, bot.Actor, "Member")
		newer := hana.Challenge(hub, "newer", false)
		pilot := hana.Opportunity(newer, "pilot", false)
		steps.Say(hana, newer, "before").OK()
		bot.reads(newer, "before")

		hana.Bring(newer, cy, "Member")
		for community, on := range map[string]bool{hub: true, quiet: true, older: false, newer: false, pilot: false} {
			bot.isOn(community, on)
		}
		steps.Say(cy, newer, "meanwhile").OK()
		steps.Say(hana, pilot, "meanwhile").OK()
		cy.Leave(newer).OK()
		bot.reads(newer, "before")
		bot.reads(pilot)
		bot.hears("SPAWN")

		// Leaving a room is no way round its outsider.
		hana.Bring(older, bot.Actor, "Member")
		steps.RemoveMember(hana, older, bot.ID).OK()
		bot.isOn(older, false)

		// Where it is a member, that room alone decides.
		hana.Bring(newer, bot.Actor, "Member")
		hana.Bring(hub, cy, "Member")
		for community, on := range map[string]bool{hub: false, quiet: false, newer: true, pilot: true} {
			bot.isOn(community, on)
		}
	})
}

func TestBotsAreManagedByTheirOwnersAlone(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		for entry, settings := range map[string]kithtest.V{
			"oak..example":    {"restrictedToEmailDomains": []string{"oak.example", "oak..example"}},
			"%.example":       {"restrictedToEmailDomains": []string{"%.example"}},
			"ana.oak.example": {"guideEmails": []string{"ana.oak.example"}},
			"cy@elm.example":  {"restrictedToEmailDomains": oakOnly, "guideEmails": []string{"cy@elm.example"}},
		} {
			if message := steps.CreateBot(hana, "scribe", settings).Fails("BAD_USER_INPUT").Message(); !strings.Contains(message, entry) {
				t.Errorf("%q does not name %s", message, entry)
			}
		}
		steps.CreateBot(hana, "", nil).Fails("BAD_USER_INPUT")
		steps.CreateBot(hana, "hana", nil).Fails("ALREADY_EXISTS")
		steps.CreateBot(hana, "scribe", kithtest.V{"allowedResponse": strings.Repeat("x", 2001)}).Fails("LIMIT_EXCEEDED")

		bot := steps.NewBot(hana, "scribe", kithtest.V{"guideEmails": []string{"Hana@Oak.Example"}})
		hana.Mutate("updateBot", "UpdateBotInput", kithtest.V{"id": bot.ID, "restrictedToEmailDomains": []string{"elm.example"}}, "{ id }").Fails("BAD_USER_INPUT")
		hana.Mutate("updateBot", "UpdateBotInput", kithtest.V{"id": bot.ID, "displayName": "Scribe"}, "{ id }").OK()
		hana.Do("{ me { bots { nodes { guideEmails user { displayName isBot } } } } }").
			Is("me.bots.nodes", []any{kithtest.V{"guideEmails": []string{hana.Email}, "user": kithtest.V{"displayName": "Scribe", "isBot": true}}})

		bot.Mutate("updateBot", "UpdateBotInput", kithtest.V{"id": bot.ID, "guideEmails": []string{}}, "{ id }").Fails("FORBIDDEN")
		steps.CreateBot(bot, "offspring", nil).Fails("FORBIDDEN")
		for _, own := range []string{
			`createHub(input: {nameID: "mine", displayName: "Mine"})`, `createGroup(input: {name: "Mine", type: "team"})`,
			`createResource(input: {type: "workspace", displayName: "Mine"})`,
		} {
			bot.Do(kithtest.Mutation("%s { id }", own)).Fails("FORBIDDEN")
		}
		resource := steps.NewWorkspace(hana, "Samples")
		steps.SetAccess(hana, resource, bot, "ADMIN").Fails("FORBIDDEN")
		steps.SetAccess(hana, resource, bot, "READ").OK()
		hub := hana.Hub("harbour")
		hana.Accept(hana.Invite(hub, bot.ID).Str("it.0.invitation.id")).OK()
		steps.AssignRole(hana, hub, bot.ID, "Owner").Fails("FORBIDDEN")

		rotated := *bot
		rotated.Token = hana.Do(kithtest.Mutation("it: rotateBotToken(id: %q) { secret }", bot.ID)).Str("it.secret")
		bot.Do("{ me { id } }").Fails("UNAUTHENTICATED")
		rotated.Do("{ botEvents { nodes { type communityID } } }").Is("botEvents.nodes", []any{kithtest.V{"type": "SPAWN", "communityID": hub}})
		hana.Do(kithtest.Mutation("deleteBot(id: %q)", bot.ID)).OK()
		rotated.Do("{ me { id } }").Fails("UNAUTHENTICATED")
		kithtest.Same(t, steps.Members(hana, hub), hana.ID)
		hana.Do("{ me { bots { totalCount } } }").Is("me.bots.totalCount", 0)
	})
}

func TestBotsGetEventsBySubscriptionAndWebhook(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, cy, receiver := w.User("hana"), w.User("cy@elm.example"), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		bot := steps.NewBot(hana, "scribe", kithtest.V{"restrictedToEmailDomains": oakOnly})
		key := hana.Do(kithtest.Mutation("it: createBotWebhook(botID: %q, url: %q, eventTypes: [MESSAGE, DESPAWN]) { secret }", bot.ID, receiver.URL)).Str("it.secret")

		events := bot.Connect().Subscribe("subscription { botEvent { id type } }")
		hana.Bring(hub, bot, "Member")
		seen := events.Next().Is("botEvent.type", "SPAWN").Str("botEvent.id")
		events.Close()
		steps.Say(hana, hub, "Hello").OK()
		events = bot.Subscribe(kithtest.Subscription("botEvent(after: %q) { type post { text } }", seen))
		events.Next().Is("botEvent.post.text", "Hello")
		kithtest.Same(t, []string{receiver.next(key).Get("data.post.text").Str}, "Hello")

		hana.Bring(hub, cy, "Member")
		events.Next().Is("botEvent.type", "DESPAWN")
		kithtest.Same(t, []string{receiver.next(key).Get("data.membershipRuleChange.contributorID").Str}, cy.ID)

		// Not even a replay brings a bot that is off the text of an earlier post.
		message := hana.Do(kithtest.Query("bot(id: %q) { webhooks { nodes { deliveries { nodes { id } } } } }", bot.ID)).Str("bot.webhooks.nodes.0.deliveries.nodes.1.id")
		hana.Do(kithtest.Mutation("replayWebhookDelivery(id: %q) { id }", message)).OK()
		if call := receiver.next(key); call.Get("type").Str != "MESSAGE" || strings.Contains(call.Raw, "Hello") {
			t.Errorf("the replay sent %s", call.Raw)
		}
		hana.Do(kithtest.Mutation("deleteBot(id: %q)", bot.ID)).OK()
	}, withLoopbackWebhooks)
}

package refusals

import (
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var botsArea = area{name: "bots", refusals: botsRefusals, public: []string{
	"Bot.*", "NewBot.*", "BotStatus.*", "BotEvent.*", "MembershipRuleChange.*",
}}

func botsRefusals(f *fortress) map[string]attempt {
	bot := steps.NewBot(f.owner, "sentry", kithtest.V{"restrictedToEmailDomains": []string{secret + ".example"}, "guideEmails": []string{f.invitee.ID + "@" + secret + ".example"}})
	f.owner.Bring(f.hub, bot, "Member")
	notFound := func(format string) attempt {
		return attempt{query: kithtest.Mutation(format, bot.ID), code: "NOT_FOUND"}
	}
	return map[string]attempt{
		"Query.bot":             {query: kithtest.Query("bot(id: %q) { guideEmails }", bot.ID), empty: "bot"},
		"Query.botEvents":       {query: kithtest.Query("botEvents { totalCount }"), code: "FORBIDDEN"},
		"Subscription.botEvent": {query: kithtest.Subscription(`botEvent(after: "0") { id }`), code: "FORBIDDEN"},
		"User.bots":             {query: kithtest.Query("user(id: %q) { bots { nodes { guideEmails } } }", f.owner.ID), code: "FORBIDDEN"},
		"Bot.webhooks":          {by: bot, query: kithtest.Query("bot(id: %q) { webhooks { totalCount } }", bot.ID), code: "FORBIDDEN"},
		"Membership.botStatus": {
			query: kithtest.Query("user(id: %q) { memberships { nodes { botStatus { reason } } } }", bot.ID), empty: "user.memberships.nodes.0.botStatus",
		},
		"Mutation.createBot":        {by: f.Anonymous(), query: kithtest.Mutation(`createBot(input: {nameID: "spy", displayName: "Spy"}) { user { id } }`), code: "UNAUTHENTICATED"},
		"Mutation.updateBot":        notFound("updateBot(input: {id: %q, guideEmails: []}) { id }"),
		"Mutation.rotateBotToken":   notFound("rotateBotToken(id: %q) { secret }"),
		"Mutation.deleteBot":        notFound("deleteBot(id: %q)"),
		"Mutation.createBotWebhook": notFound(`createBotWebhook(botID: %q, url: "https://rival.example/") { id }`),
	}
}

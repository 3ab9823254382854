package tests

import "github.com/kith-server/kith/internal/dev/kithtest"

func init() {
	areas = append(areas, area{name: "bots", refusals: botsRefusals, public: []string{
		"Bot.*", "NewBot.*", "BotStatus.*", "BotEvent.*", "MembershipRuleChange.*",
	}})
}

func botsRefusals(f *fortress) map[string]attempt {
	bot := f.owner.Bot("sentry", kithtest.V{"restrictedToEmailDomains": []string{secret + ".example"}, "guideEmails": []string{f.invitee.ID + "@" + secret + ".example"}})
	f.owner.Bring(f.hub, bot, "Member")
	notFound := func(format string) attempt { return attempt{query: mutation(format, bot.ID), code: "NOT_FOUND"} }
	return map[string]attempt{
		"Query.bot":             {query: query("bot(id: %q) { guideEmails }", bot.ID), empty: "bot"},
		"Query.botEvents":       {query: query("botEvents { totalCount }"), code: "FORBIDDEN"},
		"Subscription.botEvent": {query: subscription(`botEvent(after: "0") { id }`), code: "FORBIDDEN"},
		"User.bots":             {query: query("user(id: %q) { bots { nodes { guideEmails } } }", f.owner.ID), code: "FORBIDDEN"},
		"Bot.webhooks":          {by: bot, query: query("bot(id: %q) { webhooks { totalCount } }", bot.ID), code: "FORBIDDEN"},
		"Membership.botStatus": {
			query: query("user(id: %q) { memberships { nodes { botStatus { reason } } } }", bot.ID), empty: "user.memberships.nodes.0.botStatus",
		},
		"Mutation.createBot":        {by: f.Anonymous(), query: mutation(`createBot(input: {nameID: "spy", displayName: "Spy"}) { user { id } }`), code: "UNAUTHENTICATED"},
		"Mutation.updateBot":        notFound("updateBot(input: {id: %q, guideEmails: []}) { id }"),
		"Mutation.rotateBotToken":   notFound("rotateBotToken(id: %q) { secret }"),
		"Mutation.deleteBot":        notFound("deleteBot(id: %q)"),
		"Mutation.createBotWebhook": notFound(`createBotWebhook(botID: %q, url: "https://rival.example/") { id }`),
	}
}

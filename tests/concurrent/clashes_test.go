package concurrent

import (
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A clash sets a scene, and returns writes whose result depends on their order. A write that
// one of the others can have refused must stay refused, in the same way, after them all.
type clash func(c *cast) []move

var clashes = map[string]clash{
	"two Owners remove each other": func(c *cast) []move {
		hub, ben := c.hubWithTwoOwners()
		return []move{
			{c.owner, "member.left", func(a *actor) result { return steps.RemoveMember(a, hub, ben.ID) }},
			{ben, "member.left", func(a *actor) result { return steps.RemoveMember(a, hub, c.owner.ID) }},
		}
	},
	"two Owners both leave": func(c *cast) []move {
		hub, ben := c.hubWithTwoOwners()
		return []move{leaves(c.owner, hub), leaves(ben, hub)}
	},
	"two Owners both close their accounts": func(c *cast) []move {
		_, ben := c.hubWithTwoOwners()
		return []move{closesAccount(c.owner), closesAccount(ben)}
	},
	"a link's last uses": func(c *cast) []move {
		code := steps.NewLink(c.owner, c.hub(), kithtest.V{"maxUses": 2})
		redeem := func(a *actor) result { return steps.Redeem(a, code) }
		return []move{{c.user("ana"), "link.used", redeem}, {c.user("ben"), "link.used", redeem}, {c.user("cy"), "link.used", redeem}}
	},
	"a pass revoked against joining by it": func(c *cast) []move {
		hub, ana := c.hub(), c.user("ana")
		pass := steps.IssuePass(c.owner, steps.NewPassType(c.owner, hub, "Ticket"), ana.ID, nil).Str("it.id")
		return []move{joins(ana, hub), {c.owner, "pass.ended", func(a *actor) result { return steps.RevokePass(a, pass) }}}
	},
	"a ban against a join": func(c *cast) []move {
		hub, ana := c.openHub(), c.user("ana")
		return []move{joins(ana, hub), {c.owner, "member.banned", func(a *actor) result { return steps.Ban(a, hub, ana.ID) }}}
	},
	"removal from an organization against joining through it": func(c *cast) []move {
		hub, organization, ana := c.hubOpenToAnOrganization()
		removal := func(a *actor) result { return steps.RemoveMember(a, organization, ana.ID) }
		return []move{joins(ana, hub), {c.owner, "member.left", removal}}
	},
	"leaving an organization against joining through it": func(c *cast) []move {
		hub, organization, ana := c.hubOpenToAnOrganization()
		return []move{joins(ana, hub), leaves(ana, organization)}
	},
	"deleting an organization against joining through it": func(c *cast) []move {
		hub, organization, ana := c.hubOpenToAnOrganization()
		deletion := func(a *actor) result { return a.Do(kithtest.Mutation("deleteOrganization(id: %q)", organization)) }
		return []move{joins(ana, hub), {c.owner, "community.deleted", deletion}}
	},
	"a revoked token against its write": func(c *cast) []move {
		hub, ana := c.openHub(), c.user("ana")
		token := ana.Mutate("createAccessToken", "CreateAccessTokenInput", kithtest.V{"name": "brief"}, "{ id secret }")
		revoke := func(a *actor) result { return a.Do(kithtest.Mutation("revokeAccessToken(id: %q)", token.Str("it.id"))) }
		return []move{joins(&actor{World: ana.World, ID: ana.ID, Token: token.Str("it.secret")}, hub), {ana, "token.revoked", revoke}}
	},
	"new rules against a join": func(c *cast) []move {
		hub := c.openHub()
		publish := func(a *actor) result {
			return a.Do(kithtest.Mutation(`publishCommunityRules(communityID: %q, text: "Be kind.") { id }`, hub))
		}
		return []move{joins(c.user("ana"), hub), joins(c.user("ben"), hub), {c.owner, "rules.published", publish}}
	},
	"closing the hub against a join": func(c *cast) []move {
		hub := c.openHub()
		shut := func(a *actor) result { return a.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", false) }
		return []move{joins(c.user("ana"), hub), joins(c.user("ben"), hub), {c.owner, "preference.changed", shut}}
	},
	"a bot's room: its last guides leave": func(c *cast) []move {
		hub, ana, ben := c.openHub(), c.user("ana"), c.user("ben")
		bot := c.bot(kithtest.V{"guideEmails": []string{ana.Email, ben.Email}})
		for _, member := range []*actor{ana, ben, bot} {
			member.Join(hub).OK()
		}
		return []move{leaves(ana, hub), leaves(ben, hub)}
	},
	"a bot's room: it comes in with an outsider": func(c *cast) []move {
		hub := c.openHub()
		return []move{joins(c.bot(insidersOnly), hub), joins(c.outsider("otto"), hub), joins(c.user("ana"), hub)}
	},
	"a bot's room: it comes in as a member moves away": func(c *cast) []move {
		hub, ana := c.openHub(), c.user("ana")
		ana.Join(hub).OK()
		return []move{joins(c.bot(insidersOnly), hub), c.movesTo(ana, c.name("ana")+"@"+outside)}
	},
	"an invitation against a join": func(c *cast) []move {
		hub, ana := c.openHub(), c.user("ana")
		return []move{joins(ana, hub), invites(c.owner, hub, ana.ID)}
	},
	"an invitation against its address's proof": func(c *cast) []move {
		address := c.name("new") + "@" + outside
		return []move{c.movesTo(c.user("ana"), address), invites(c.owner, c.hub(), address)}
	},
	"an invitation against its invitee's deletion": func(c *cast) []move {
		ana := c.user("ana")
		return []move{closesAccount(ana), invites(c.owner, c.hub(), ana.ID)}
	},
	"a first listener against a post": func(c *cast) []move {
		hub, ana := c.openHub(), c.user("ana")
		ana.Join(hub).OK()
		return []move{
			{ana, "feed.topic_changed", func(a *actor) result { return steps.SetTopic(a, hub, "UPDATES", true) }},
			{c.owner, "post.created", func(a *actor) result { return steps.Post(a, hub, "UPDATE", "News") }},
		}
	},
}

const inside, outside = "oak.example", "elm.example"

var insidersOnly = kithtest.V{"restrictedToEmailDomains": []string{inside}}

func joins(who *actor, community string) move {
	return move{who, "member.joined", func(a *actor) result { return a.Join(community) }}
}

func leaves(who *actor, community string) move {
	return move{who, "member.left", func(a *actor) result { return a.Leave(community) }}
}

func closesAccount(who *actor) move {
	return move{who, "user.deleted", func(a *actor) result { return a.Do(kithtest.Mutation("deleteUser(id: %q)", who.ID)) }}
}

func invites(who *actor, community, invitee string) move {
	return move{who, "request.opened", func(a *actor) result { return a.Invite(community, invitee) }}
}

func (c *cast) movesTo(who *actor, address string) move {
	admin := c.w.Admin()
	c.named("admin", admin.ID)
	return move{admin, "user.address_changed", func(a *actor) result {
		return steps.EditAccount(a, who.ID, kithtest.V{"email": address, "emailVerified": true})
	}}
}

package host

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
)

func TestAServiceAccountOutlivesItsMakerAndIsNamedInTheLog(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, engineer, ana := w.User("hana"), w.User("engineer"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Bring(hub, engineer, "Owner")
		service := engineer.Service(hub, "MANAGE")
		invitation := service.Invite(hub, ana.Email).Str("it.0.invitation.id")
		link := steps.NewLink(service, hub)
		steps.CloseAccount(engineer)

		ana.Accept(invitation).OK()
		steps.Redeem(w.User("ben"), link).OK()
		steps.RemoveMember(service, hub, ana.ID).OK()
		steps.RemoveMember(service, hub, hana.ID).Fails("FORBIDDEN")
		last := hana.Community(hub, `members { totalCount } auditLog(first: 1) { nodes { actor { id } service { id name } sentence } }`).
			Is("community.members.totalCount", 2).Is("community.auditLog.nodes.0.actor", nil).Is("community.auditLog.nodes.0.service.id", service.ID)
		if sentence := last.Str("community.auditLog.nodes.0.sentence"); !strings.Contains(sentence, "manage service") {
			t.Errorf("the log says %q", sentence)
		}

		hana.Do(kithtest.Mutation(`deleteServiceAccount(id: %q)`, service.ID)).OK()
		service.Do(`{ myServiceAccount { id } }`).Fails("UNAUTHENTICATED")
		hana.Community(hub, `auditLog(first: 2) { nodes { service { name } } }`).Is("community.auditLog.nodes.1.service.name", "manage service")
		if steps.Redeem(w.User("cy"), link).Code() == "" {
			t.Error("the link of a deleted service account still works")
		}
	})
}

func TestAServicesTokensRotateAndShowTheirLastUse(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		admin, first := w.Admin(), w.Service("CHECK")
		second := &kithtest.Actor{World: w, Token: admin.Do(kithtest.Mutation(`it: createServiceToken(serviceID: %q, name: "Second") { secret }`, first.ID)).Str("it.secret")}
		first.Do(`{ me { id } myServiceAccount { scopes } }`).Is("me", nil).Is("myServiceAccount.scopes", []string{"CHECK"})
		w.RunChores()
		tokens := admin.Do(`{ serviceAccounts { nodes { tokens { nodes { id lastUsedAt } } } } }`).Is("serviceAccounts.nodes.0.tokens.nodes.0.lastUsedAt", nil)
		tokens.Str("serviceAccounts.nodes.0.tokens.nodes.1.lastUsedAt")
		admin.Do(kithtest.Mutation(`revokeAccessToken(id: %q)`, tokens.Str("serviceAccounts.nodes.0.tokens.nodes.1.id"))).OK()
		first.Do(`{ myServiceAccount { id } }`).Fails("UNAUTHENTICATED")
		second.Do(`{ myServiceAccount { id } }`).Is("myServiceAccount.id", first.ID)
	})
}

func TestAServiceAccountTakesAnOwnerForGood(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		create := func(by *kithtest.Actor, community string, scopes ...string) kithtest.Result {
			return by.Mutate("createServiceAccount", "CreateServiceAccountInput", V{"name": "CRM", "scopes": append([]string{}, scopes...), "communityID": community}, "{ account { id } }")
		}
		hana.Bring(hub, ana, "Admin")
		create(ana, hub, "CHECK").Fails("FORBIDDEN")
		steps.AssignUntil(hana, hub, ana.ID, hana.Role(hub, "Owner"), w.In(time.Hour)).OK()
		create(ana, hub, "CHECK").Fails("FORBIDDEN")
		create(hana, hub).Fails("BAD_USER_INPUT")
		create(hana, hub, "ACT_FOR_USERS").Fails("BAD_USER_INPUT")
		create(hana, hana.Challenge(hub, "tides", false), "CHECK").Fails("BAD_USER_INPUT")
		id := create(hana, hub, "CHECK").Str("it.account.id")
		create(hana, hub, "CHECK").Fails("ALREADY_EXISTS")
		steps.AssignMember(w.Admin(), V{"communityID": hub, "contributorID": id}).Fails("NOT_FOUND")

		service := hana.Service(hub, "MANAGE")
		hana.Do(kithtest.Mutation(`deleteHub(id: %q)`, hub)).OK()
		service.Do(`{ myServiceAccount { id } }`).Fails("UNAUTHENTICATED")
	})
}

func TestTheInstallationsManageStopsShortOfTakingOverAnAccount(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		manage, both, ana := w.Service("MANAGE"), w.Service("MANAGE", "ACT_FOR_USERS"), w.User("ana")
		manage.Mutate("createUser", "CreateUserInput", V{"externalID": "7", "displayName": "Ben"}, "{ email externalID }").Is("it.email", nil).Is("it.externalID", "7")
		hub := manage.Mutate("createHub", "CreateHubInput", V{"nameID": "harbour", "displayName": "Harbour", "ownerID": "ext:7"}, "{ id }").Str("it.id")
		manage.Community(hub, "members { nodes { contributor { displayName } roles { name } } }").
			Is("community.members.nodes.#.contributor.displayName", []string{"Ben"}).Is("community.members.nodes.0.roles.0.name", "Owner")
		manage.Mutate("createHub", "CreateHubInput", V{"nameID": "unowned", "displayName": "x"}, "{ id }").Fails("BAD_USER_INPUT")

		steps.EditAccount(manage, ana.ID, V{"displayName": "Ana B"}).OK()
		for _, change := range []V{{"email": "mine@elm.example"}, {"externalID": "8"}} {
			steps.EditAccount(manage, ana.ID, change).Fails("FORBIDDEN")
			steps.EditAccount(both.For(ana.ID), ana.ID, change).Fails("FORBIDDEN")
			steps.EditAccount(both, ana.ID, change).OK()
		}
		steps.EditAccount(both, ana.ID, V{"platformAdmin": true}).Fails("FORBIDDEN")
		steps.EditAccount(both, w.Admin().ID, V{"displayName": "x"}).Fails("FORBIDDEN")
		forAdmin := both.For(w.Admin().ID)
		steps.EditAccount(forAdmin, w.Admin().ID, V{"displayName": "x"}).Fails("FORBIDDEN")
		forAdmin.Do(kithtest.Mutation(`revokeAccessToken(id: %q)`, w.Admin().Do(`{ me { accessTokens { nodes { id } } } }`).Str("me.accessTokens.nodes.0.id"))).Fails("NOT_FOUND")
		steps.Suspend(both, w.Admin().ID).Fails("FORBIDDEN")
		steps.Merge(manage, ana.ID, "ext:7").Fails("FORBIDDEN")
		steps.Merge(both, ana.ID, "ext:7").OK()
	})
}

func TestKithActFor(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, backEnd := w.User("hana"), w.User("ana"), w.Service("MANAGE", "ACT_FOR_USERS")
		hub, forAna := hana.Hub("harbour"), backEnd.For(steps.NameExternally(ana, "u-1"))
		forAna.Join(hub).Fails("FORBIDDEN")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		forAna.Join(hub).OK()
		hana.Community(hub, `auditLog(first: 1) { nodes { actor { id } service { id } } }`).
			Is("community.auditLog.nodes.0.actor.id", ana.ID).Is("community.auditLog.nodes.0.service.id", backEnd.ID)

		const me = `{ me { id } }`
		backEnd.For("ext:nobody").Do(me).Fails("NOT_FOUND")
		hana.For(ana.ID).Do(me).Fails("FORBIDDEN")
		w.Admin().For(ana.ID).Do(me).Fails("FORBIDDEN")
		w.Anonymous().For(ana.ID).Do(me).Fails("FORBIDDEN")
		w.Service("MANAGE").For(ana.ID).Do(me).Fails("FORBIDDEN")
		asAdmin := backEnd.For(w.Admin().ID)
		asAdmin.Admin = true
		asAdmin.Do(me).Fails("FORBIDDEN")
		backEnd.Send(http.MethodGet, "/graphql?query={users{totalCount}}", http.Header{"Kith-Act-For": {""}}, nil).Fails("BAD_USER_INPUT")
		w.Dial(nil).Init(V{"Authorization": "Bearer " + backEnd.Token, "Kith-Act-For": "ext:u-1"}).Subscribe(me).Next().Is("me.id", ana.ID)

		steps.Suspend(backEnd, ana.ID).OK()
		forAna.Do(me).Fails("FORBIDDEN")
	})
}

func TestAServiceHasTheAllowanceOfABackEnd(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t), func(o *kithtest.Options) { o.Server.RateLimits = "on" })
	ana, backEnd := w.User("ana"), w.Service("ACT_FOR_USERS")
	for _, caller := range []*kithtest.Actor{ana, backEnd.For(ana.ID)} {
		socket := w.Dial(nil)
		if caller == ana {
			socket.Init(V{"Authorization": "Bearer " + ana.Token})
		} else {
			socket.Init(V{"Authorization": "Bearer " + backEnd.Token, "Kith-Act-For": ana.ID})
		}
		var last kithtest.Result
		for range 6001 {
			last = socket.Subscribe(`{ __typename }`).Next()
		}
		if limited := last.Code() == "RATE_LIMITED"; limited != (caller == ana) {
			t.Errorf("the last request of %s got %s", caller.Email, last.Body)
		}
	}
}

func TestTheTokenCommandMakesAndRotatesAService(t *testing.T) {
	t.Parallel()
	database := kithtest.SQLiteFile(t)
	w := kithtest.New(t, database)
	token := func(args ...string) *kithtest.Actor {
		return &kithtest.Actor{World: w, Token: strings.TrimSpace(suite.RunKith(t, append([]string{"token", "--database", database, "--service", "Shop"}, args...)...))}
	}
	for _, service := range []*kithtest.Actor{token("--scopes", "act-for-users,check"), token()} {
		service.Do(`{ myServiceAccount { name scopes } }`).Is("myServiceAccount.name", "Shop").Is("myServiceAccount.scopes", []string{"CHECK", "ACT_FOR_USERS"})
	}
	for want, args := range map[string][]string{
		"never change": {"--service", "Shop", "--scopes", "manage"}, "at least one scope": {"--service", "CRM"}, "--scopes must be one of": {"--service", "CRM", "--scopes", "all"},
		"can't be used together": {"--service", "CRM", "--admin"}, "is for a service": {"--email", "ana@oak.example", "--scopes", "check"}, "--email": {},
	} {
		if _, said, status := suite.Finish(t, suite.KithCommand(t, append([]string{"token", "--database", database}, args...)...)); status == 0 || !strings.Contains(said, want) {
			t.Errorf("kith token %v ended with %d: %s", args, status, said)
		}
	}
}

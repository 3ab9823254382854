package refusals

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/dev/kithtest"
)

// These tests send every attempt as a service account. The lists are the manual's, and share nothing with the server's.

var (
	cardFields      = strings.Fields(`user community challenge opportunity group groups node _entities`)
	askingFields    = strings.Fields(`checkPermission checkPermissions explainPermission whoCan audience whereCan userContext resource`)
	followingFields = strings.Fields(`
		communityEvents webhook createWebhook updateWebhook pauseWebhook resumeWebhook adoptWebhook testWebhook rotateWebhookSecret
		deleteWebhook sendWebhookDeliveryNow sendWaitingWebhookDeliveries replayWebhookDelivery replayMissedWebhookDeliveries`)
	// personalFields are what an Admin may do as a person, and not as an Admin.
	personalFields = strings.Fields(`
		acceptCommunityRules joinCommunity leaveCommunity createApplication inviteLink redeemInviteLink
		deleteUser createAccessToken revokeAccessToken requestSignInLink signInLink
		bot botEvents botEvent createBot updateBot rotateBotToken transferBot deleteBot createBotWebhook
		setNotificationTopic markNotificationsRead notificationReceived
		createHub createOrganization createGroup deleteHub deleteOrganization deleteGroup createResource deleteResource
		createServiceToken deleteServiceAccount connectStripe disconnectStripe
		myPasses myPayments startCheckout openPaymentPortal checkPayments myWallets createWalletChallenge linkWallet unlinkWallet checkWallets
		signOutProvider createSso saveSsoDraft discardSsoDraft activateSso enforceSso deleteSso withdrawDirectoryGroup`)
	operatorFields = strings.Fields(`users createUser updateUser suspendUser restoreUser mergeUsers`)
)

// inTurn returns the names of the attempts, with those that destroy something after the rest.
func inTurn(attempts map[string]attempt) []string {
	destroys := regexp.MustCompile(`^Mutation\.(delete|remove|revoke|leave|ban|cancel|deny|detach|merge|transfer)`)
	lateness := func(name string) int {
		late := slices.Index([]string{"deleteOpportunity", "deleteChallenge", "deleteGroup", "deleteHub", "deleteOrganization"}, strings.TrimPrefix(name, "Mutation."))
		if destroys.MatchString(name) {
			return 2 + late
		}
		return 0
	}
	return slices.SortedFunc(maps.Keys(attempts), func(a, b string) int { return cmp.Or(lateness(a)-lateness(b), cmp.Compare(a, b)) })
}

// parts returns an attempt's kind of operation, and its field of Query, Mutation or Subscription.
func (a attempt) parts() (ast.Operation, string) {
	operation := gqlparser.MustLoadQueryWithRules(graph.Schema(), a.query, nil).Operations[0]
	return operation.Operation, operation.SelectionSet[0].(*ast.Field).Name
}

func (a attempt) sendAs(caller *kithtest.Actor) kithtest.Result {
	operation, _ := a.parts()
	return a.send(caller, operation)
}

func eachArea(t *testing.T, test func(t *testing.T, a area)) {
	t.Parallel()
	for _, a := range areas {
		t.Run(a.name, func(t *testing.T) {
			t.Parallel()
			test(t, a)
		})
	}
}

func TestAScopeReachesWhatItSaysAndNothingMore(t *testing.T) {
	eachArea(t, func(t *testing.T, a area) {
		f := newFortress(t)
		attempts := a.refusals(f)
		for _, account := range []struct {
			caller  *kithtest.Actor
			reaches []string
			changes bool
		}{
			{f.Service("CHECK"), askingFields, false},
			{f.owner.Service(f.hub, "CHECK"), askingFields, false},
			{f.Service("ACT_FOR_USERS"), nil, false},
			{f.owner.Service(f.hub, "EVENTS"), followingFields, true},
			{f.Service("EVENTS"), append([]string{"installationEvents", "createServiceWebhook"}, followingFields...), true},
		} {
			before := kithtest.Head(t, f.World)
			for _, name := range inTurn(attempts) {
				_, field := attempts[name].parts()
				result := attempts[name].sendAs(account.caller)
				switch {
				case slices.Contains(account.reaches, field):
					if strings.Contains(result.Message(), "scope") {
						t.Errorf("%s does not reach %s: %s", account.caller.Email, name, result.Body)
					}
				case slices.Contains(cardFields, field) || field == "hub" || field == "organization" || field == "me" || field == "myServiceAccount":
				case result.Code() != "FORBIDDEN":
					t.Errorf("%s reached %s: %s", account.caller.Email, name, result.Body)
				}
				if strings.Contains(result.Body, "@"+secret) {
					t.Errorf("%s read an address by %s: %s", account.caller.Email, name, result.Body)
				}
			}
			if after := kithtest.Head(t, f.World); !account.changes && after != before {
				t.Errorf("%s wrote %d events", account.caller.Email, after.Seq-before.Seq)
			}
		}
	})
}

func TestAnotherRootsAccountIsAStranger(t *testing.T) {
	eachArea(t, func(t *testing.T, a area) {
		f := newFortress(t)
		attempts := a.refusals(f)
		rivals := f.rival.Service(f.rivalHub, "CHECK", "EVENTS", "MANAGE")
		before := kithtest.Head(t, f.World)
		for name, attempt := range attempts {
			if result := attempt.sendAs(rivals); attempt.by == nil && result.Code() != "FORBIDDEN" {
				attempt.by = rivals
				attempt.run(t, f, name)
			}
		}
		if after := kithtest.Head(t, f.World); after != before {
			t.Errorf("the attempts wrote %d events", after.Seq-before.Seq)
		}
	})
}

// Three like fortresses get the same attempts: from a person who is Admin, and from each kind of MANAGE.
func TestManageMayWhatAnAdminMay(t *testing.T) {
	eachArea(t, func(t *testing.T, a area) {
		codes := func(caller func(*fortress) *kithtest.Actor) (map[string]string, map[string]attempt) {
			f := newFortress(t)
			attempts := a.refusals(f)
			by, got := caller(f), map[string]string{}
			for _, name := range inTurn(attempts) {
				operation, field := attempts[name].parts()
				personal := slices.Contains(personalFields, field)
				if personal && by.Email == "deputy@oak.example" || operation == ast.Subscription && field == "myPrivileges" {
					continue
				}
				got[name] = attempts[name].sendAs(by).Code()
			}
			return got, attempts
		}
		ofAdmin, attempts := codes(func(f *fortress) *kithtest.Actor {
			deputy := f.User("deputy")
			f.owner.Bring(f.hub, deputy, "Admin")
			return deputy
		})
		ofRoot, _ := codes(func(f *fortress) *kithtest.Actor { return f.owner.Service(f.hub, "MANAGE") })
		ofInstallation, _ := codes(func(f *fortress) *kithtest.Actor { return f.Service("MANAGE") })
		for name, code := range ofRoot {
			_, field := attempts[name].parts()
			if field == "myServiceAccount" { // A person has none.
				continue
			}
			want, everywhere := ofAdmin[name], ofInstallation[name]
			makesRoot := slices.Contains([]string{"createHub", "createOrganization", "createGroup", "createResource"}, field)
			if slices.Contains(personalFields, field) {
				want = "FORBIDDEN"
				if everywhere != want && !makesRoot {
					t.Errorf("the installation's MANAGE got %q for %s", everywhere, name)
				}
			}
			if code != want {
				t.Errorf("%s: a root's MANAGE got %q, and an Admin %q", name, code, want)
			}
			if (code == "" || slices.Contains(operatorFields, field) && field != "mergeUsers") && everywhere != "" {
				t.Errorf("%s: the installation's MANAGE got %q", name, everywhere)
			}
		}
	})
}

func TestActingForAUserIsBeingThatUser(t *testing.T) {
	neverForAnother := strings.Fields(`
		createAccessToken deleteUser createBot rotateBotToken createServiceAccount createServiceToken deleteServiceAccount`)
	eachArea(t, func(t *testing.T, a area) {
		f := newFortress(t)
		attempts := a.refusals(f)
		backEnd := f.Service("CHECK", "EVENTS", "MANAGE", "ACT_FOR_USERS")
		for name, attempt := range attempts {
			_, field := attempt.parts()
			if slices.Contains(neverForAnother, field) {
				if result := attempt.sendAs(backEnd.For(f.owner.ID)); result.Code() != "FORBIDDEN" && result.Code() != "NOT_FOUND" {
					t.Errorf("%s was done for the owner: %s", name, result.Body)
				}
			} else if attempt.by == nil {
				attempt.by = backEnd.For(f.stranger.ID)
				attempt.run(t, f, name)
			}
		}
	})
}

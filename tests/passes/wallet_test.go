package passes

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/dev/chaintest"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func inClubWithJobs(t *testing.T, test func(*testing.T, *club)) {
	t.Helper()
	inClub(t, test, kithtest.WithJobs)
}

func token(terms V) V {
	return V{"source": "TOKEN", "autoJoin": true, "token": kithtest.With(V{"chainID": chaintest.ChainID, "contract": chaintest.Contract, "standard": "ERC20"}, terms)}
}

var guildRole = V{"source": "GUILD", "autoJoin": true, "guild": V{"guildID": chaintest.GuildID, "guildRoleID": chaintest.GuildRoleID}}

func (c *club) checkFinds(who *actor, outcomes ...string) {
	c.T.Helper()
	who.Do(kithtest.Mutation(`it: checkWallets(communityID: %q) { outcome }`, c.hub)).Is("it.#.outcome", append([]string{}, outcomes...))
}

// holder links a wallet with so many units.
func (c *club) holder(who *actor, name string, units int) chaintest.Wallet {
	wallet := chaintest.NewWallet(name)
	c.Chain.Give(wallet, units)
	steps.LinkWallet(who, wallet).Is("it.address", wallet.Address)
	return wallet
}

// Case 106. The browser tests have its contract wallet, on a real chain.
func TestASignatureCountsOnceAndOnlyForThisSite(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		wallet, ben := chaintest.NewWallet("ana"), c.User("ben")
		message := steps.WalletChallenge(c.ana, strings.ToLower(wallet.Address))
		if !strings.HasPrefix(message, c.URL+" wants you to sign in with your Ethereum account:\n"+wallet.Address+"\n\n") {
			t.Errorf("the message is %s", message)
		}
		elsewhere := strings.ReplaceAll(message, c.URL, "https://other.example")
		refused := func(who *actor, message, signature, field string) {
			t.Helper()
			kithtest.RefusedFor(t, steps.SubmitSignature(who, message, signature), "BAD_USER_INPUT", field)
		}
		refused(c.ana, elsewhere, wallet.Sign(elsewhere, 0), "message")
		refused(c.ana, message, wallet.Sign(elsewhere, 0), "signature")
		refused(c.ana, message, chaintest.NewWallet("ben").Sign(message, 0), "signature")
		refused(c.ana, message, "0xzz", "signature")
		refused(ben, message, wallet.Sign(message, 0), "message")
		id := steps.SubmitSignature(c.ana, message, wallet.Sign(message, 27)).Str("it.id") // Its v is 0 or 1.
		steps.LinkWallet(ben, wallet).Fails("ALREADY_EXISTS")
		c.ana.Do(kithtest.Mutation(`unlinkWallet(id: %q)`, id)).OK()
		refused(c.ana, message, wallet.Sign(message, 0), "message")

		message = steps.WalletChallenge(ben, wallet.Address)
		c.Advance(10 * time.Minute)
		refused(ben, message, wallet.Sign(message, 0), "message")
		steps.LinkWallet(ben, wallet).OK()
		steps.CloseAccount(ben)
		c.ana.Do(`{ myWallets { id } }`).Is("myWallets", []string{})
		steps.WalletChallenge(c.ana, chaintest.NewWallet("another").Address)
		fixture.ExportLacks(t, c.World, wallet.Address)
	})
}

func TestTheDailyCheckEndsWhatIsSoldAndFindsWhatAMemberHasBought(t *testing.T) {
	inClubWithJobs(t, func(t *testing.T, c *club) {
		c.patrons(token(V{"minimum": "2.5"}))
		ben, stranger := c.User("ben"), c.User("stranger")
		c.owner.Bring(c.hub, ben, "Member")
		anas, bens := c.holder(c.ana, "ana", 249), c.holder(ben, "ben", 0)
		c.holder(stranger, "stranger", 1000)
		c.checkFinds(c.ana, "NOT_HELD")
		c.Chain.Give(anas, 250)
		c.checkFinds(c.ana, "HELD")
		c.settle()
		c.has(c.ana, "Patron")

		c.Chain.Give(anas, 0)
		c.Chain.Give(bens, 250)
		calls := c.Chain.Calls()
		if steps.Holds(c.ana, c.hub, "READ", true); c.Chain.Calls() != calls {
			t.Error("myPrivileges asked the chain")
		}
		c.Advance(day)
		c.settle()
		c.has(c.ana)
		c.has(ben, "Member", "Patron")
		steps.Holds(stranger, c.hub, "COMMUNITY_JOIN", false) // No hub learns what a stranger holds.
		if seen := c.owner.Community(c.hub, "passes { nodes { reference } } auditLog { nodes { data } }").OK(); strings.Contains(strings.ToLower(seen.Body), strings.ToLower(bens.Address)) {
			t.Errorf("the owner sees a wallet: %s", seen.Body)
		}
	})
}

// Case 107.
func TestAnOutageIsUnknownAndEndsNothingForAWeek(t *testing.T) {
	inClubWithJobs(t, func(_ *testing.T, c *club) {
		c.patrons(token(nil))
		steps.NewPassType(c.owner, c.hub, "Guild", guildRole)
		c.holder(c.ana, "ana", 100)
		c.checkFinds(c.ana, "HELD", "HELD")
		for _, failure := range []struct {
			status int
			body   string
		}{
			{http.StatusBadGateway, "down"}, {http.StatusNotFound, "gone"}, {http.StatusOK, "<html>"},
			{http.StatusOK, `{"error": {"code": -32005, "message": "too many requests"}}`}, {http.StatusOK, `{"result": null}`}, {http.StatusOK, `{"result": "0x"}`},
		} {
			c.Chain.Fail(failure.status, failure.body)
			c.checkFinds(c.ana, "UNKNOWN", "UNKNOWN")
			c.Advance(day)
			c.settle()
			c.has(c.ana, "Patron", "Member")
		}
		c.Advance(day)
		c.settle()
		c.has(c.ana)
		c.Chain.Fail(0, "")
		c.checkFinds(c.ana, "HELD", "HELD")
		c.has(c.ana, "Patron", "Member")
	})
}

func TestATokenEarnsOnePassWhereverItIsMoved(t *testing.T) {
	inClub(t, func(_ *testing.T, c *club) {
		c.patrons(guildRole)
		first, second := c.holder(c.ana, "first", 1), c.holder(c.ana, "second", 0)
		c.checkFinds(c.ana, "HELD")
		steps.AssignRole(c.owner, c.hub, c.ana.ID, "Guest").OK()
		c.Chain.Give(first, 0)
		c.Chain.Give(second, 1)
		c.checkFinds(c.ana, "HELD")
		c.has(c.ana, "Patron", "Guest") // She was never out.

		c.ana.Do(kithtest.Mutation(`unlinkWallet(id: %q)`, c.ana.Do(`{ myWallets { id } }`).Str("myWallets.1.id"))).OK()
		c.has(c.ana)
		ben := c.User("ben")
		steps.LinkWallet(ben, chaintest.NewWallet("unknown to Guild")).OK()
		c.checkFinds(ben, "NOT_HELD")
		steps.LinkWallet(ben, second).OK()
		c.checkFinds(ben, "HELD")
		ben.Leave(c.hub).OK()
		c.checkFinds(ben, "HELD")
		c.has(ben)
	})
}

func TestATypesTermsAreCheckedWhenItIsMade(t *testing.T) {
	inClub(t, func(t *testing.T, c *club) {
		for _, bad := range []struct {
			field string
			terms V
		}{
			{"chainID", token(V{"chainID": 1})},
			{"contract", token(V{"contract": strings.Replace(chaintest.Contract, "F", "f", 1)})},
			{"contract", token(V{"contract": chaintest.NewWallet("no contract").Address})},
			{"minimum", token(V{"minimum": "0"})}, {"minimum", token(V{"minimum": "1,000"})}, {"minimum", token(V{"minimum": "0.001"})},
			{"tokenID", token(V{"standard": "ERC1155"})}, {"tokenID", token(V{"tokenID": "1"})},
			{"token", V{"source": "TOKEN"}},
			{"guildRoleID", kithtest.With(guildRole, V{"guild": V{"guildID": 1, "guildRoleID": 2}})},
			{"source", steps.Priced(pretend.Monthly)},
		} {
			kithtest.RefusedFor(t, steps.CreatePassType(c.owner, c.hub, "Bad", bad.terms), "BAD_USER_INPUT", bad.field)
		}
	})
}

func TestWalletsAreOfferedOnlyWhenTheOperatorHasNamedAnEndpoint(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	owner := w.User("owner")
	hub := owner.Hub("club")
	owner.Community(hub, "passSources").Is("community.passSources", []string{"MANUAL"})
	for _, terms := range []V{token(nil), guildRole} {
		kithtest.RefusedFor(t, steps.CreatePassType(owner, hub, "Holders", terms), "BAD_USER_INPUT", "source")
	}
	owner.Do(kithtest.Mutation(`createWalletChallenge(address: %q, chainID: 1)`, chaintest.Contract)).Fails("FORBIDDEN")

	endpoint := chaintest.Start(t).URL + "/?key=private"
	w = kithtest.New(t, kithtest.SQLiteFile(t), func(o *kithtest.Options) { o.App.Wallets.ChainRPC = []string{"1=" + endpoint} })
	owner = w.User("owner")
	refusal := steps.CreatePassType(owner, owner.Hub("club"), "Holders", token(V{"chainID": 1}))
	if kithtest.FailsSaying(t, refusal, "UNAVAILABLE", "it serves chain 31337"); strings.Contains(refusal.Body+w.Log(), "private") {
		t.Errorf("the endpoint is shown: %s", refusal.Body)
	}
}

package people

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func vouchedFor(subject, email string) kithtest.V {
	return kithtest.V{"sub": subject, "email": email, "email_verified": true}
}

func TestAnAccountThatHoldsNothingGivesWayToTheRealOne(t *testing.T) {
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, w *kithtest.World, p *standIn) {
		for route, present := range p.routes() {
			for first, claims := range map[string]kithtest.V{"bare": {}, "unverified": {"email": "someone@oak.example"}} {
				subject := route + "-" + first
				holder := w.User(subject)
				claims["sub"] = subject
				token, browser := p.bearer(claims), p.browser(claims)
				empty := ownID(token)

				kithtest.Same(t, []string{ownID(present(vouchedFor(subject, holder.Email)))}, holder.ID)
				kithtest.Same(t, []string{ownID(token)}, holder.ID)
				browser.Do(`{ me { id } }`).OK().Is("me", nil)
				if kithtest.CountRows(t, w, "users", "id = ? AND deleted_at IS NULL", empty) != 0 {
					t.Errorf("the empty account of %s is still there", subject)
				}
			}
		}
	})
}

func TestAnAccountThatHoldsAnythingStays(t *testing.T) {
	type V = kithtest.V
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, w *kithtest.World, p *standIn) {
		hana := w.User("hana")
		hub, workspace := hana.Hub("harbour"), steps.NewWorkspace(hana, "notes")
		update := func(a *kithtest.Actor, change V) {
			steps.EditAccount(w.Admin(), a.ID, change).OK()
		}
		named := func(a *kithtest.Actor) V { return kithtest.When(`user.id == "`+a.ID+`"`, kithtest.Deny("READ")) }
		for holding, give := range map[string]func(*kithtest.Actor){
			"membership":  func(a *kithtest.Actor) { a.Hub("own") },
			"application": func(a *kithtest.Actor) { a.Apply(hub).OK() },
			"invitation":  func(a *kithtest.Actor) { hana.Invite(hub, a.ID).OK() },
			"ban":         func(a *kithtest.Actor) { steps.Ban(w.Admin(), hub, a.ID).OK() },
			"token":       func(a *kithtest.Actor) { createToken(a, V{"expiresAt": w.In(kithtest.OneDay)}).OK() },
			"bot": func(*kithtest.Actor) {
				p.browser(V{"sub": "bot"}).Do(kithtest.Mutation(`createBot(input: {nameID: "helper", displayName: "Helper"}) { __typename }`)).OK()
			},
			"resource": func(a *kithtest.Actor) { steps.SetAccess(w.Admin(), workspace, a, "READ").OK() },
			"policy": func(a *kithtest.Actor) {
				steps.CreatePolicy(w.Admin(), hub, V{"userIDs": []string{a.ID}}, kithtest.Deny("READ")).OK()
			},
			"condition":   func(a *kithtest.Actor) { steps.CreateRole(w.Admin(), hub, "Watched", 5, "", named(a)).OK() },
			"external-id": func(a *kithtest.Actor) { update(a, V{"externalID": "host-7"}) },
			"admin":       func(a *kithtest.Actor) { update(a, V{"platformAdmin": true}) },
			"address":     func(a *kithtest.Actor) { update(a, V{"email": "other@oak.example", "emailVerified": true}) },
			"other-provider": func(a *kithtest.Actor) {
				kithtest.Succeed(t, kithtest.Tamper(w, "INSERT INTO provider_accounts (issuer, subject_hash, user_id, address_hash) VALUES ('https://before.example', 'x', '"+a.ID+"', '')"))
			},
			"row-of-a-later-table": func(a *kithtest.Actor) {
				kithtest.Succeed(t, kithtest.Tamper(w, "CREATE TABLE badges (wearer text_key REFERENCES users)", "INSERT INTO badges VALUES ('"+a.ID+"')"))
			},
		} {
			holder, first := w.User("holder-"+holding), p.bearer(V{"sub": holding})
			first.ID = ownID(first)
			give(first)
			for route, present := range p.routes() {
				if ownID(present(vouchedFor(holding, holder.Email))) != first.ID {
					t.Errorf("by %s, an account gave way in spite of its %s", route, holding)
				}
			}
			if told := first.Do(`{ me { emailProblem } }`).OK().Get("me.emailProblem").String(); holding != "address" && !strings.Contains(told, "Another account") {
				t.Errorf("beside its %s, the account is told %q", holding, told)
			}
		}
	})
}

func TestAskingForALinkDoesNotKeepAnEmptyAccount(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		p, smtp := newStandIn(t), mailtest.New(t, mailtest.Options{})
		p.w = kithtest.New(t, database, func(o *kithtest.Options) { o.App.OIDC.Issuer, o.App.SMTP = p.issuer, smtp.URL() })
		ana, empty := p.w.User("ana"), p.browser(kithtest.V{"sub": "ana"})
		id := ownID(empty)
		empty.Do(`mutation($id: ID!) { updateUser(input: {id: $id, email: "ana@elm.example"}) { id } }`, kithtest.V{"id": id}).OK()
		if kithtest.CountRows(t, p.w, "sign_in_links", "user_id = ?", id) != 1 {
			t.Fatal("no link waits for the empty account")
		}
		kithtest.Same(t, []string{ownID(p.bearer(vouchedFor("ana", ana.Email)))}, ana.ID)
	})
}

func TestAnEmptyAccountDoesNotGiveWayToAnotherSubjects(t *testing.T) {
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, _ *kithtest.World, p *standIn) {
		ownID(p.bearer(vouchedFor("leaver", "desk@oak.example")))
		successor := ownID(p.bearer(kithtest.V{"sub": "successor"}))
		for _, present := range p.routes() {
			kithtest.Same(t, []string{ownID(present(vouchedFor("successor", "desk@oak.example")))}, successor)
		}
	})
}

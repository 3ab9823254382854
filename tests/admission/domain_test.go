package admission

import (
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/dnstest"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestADomainMatchesOnlyItself(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, lab := w.User("hana@harbour.example"), w.User("Ana@OAK.example"), w.User("bo@lab.oak.example")
		hub := hana.Hub("harbour")
		id := steps.AddDomain(hana, hub, "Oak.Example").Is("it.domain", "oak.example").Str("it.id")
		ana.Join(hub).Fails("FORBIDDEN")
		steps.VerifyDomain(w.Admin(), hub, "oak.example").OK().Is("it.proof", "ATTESTED").Is("it.verifiedAt", w.In(0))
		ana.Join(hub).OK().Is("it.route", "DOMAIN")
		lab.Join(hub).Fails("FORBIDDEN")
		steps.AddDomain(hana, hub, "oak.example", kithtest.V{"allowSubdomains": true}).Is("it.id", id).Is("it.verified", true)
		lab.Join(hub).OK()
		for _, eve := range []*kithtest.Actor{w.User("eve@notoak.example"), w.User("eve@oak.example.elm.example"), w.User("oak.example@elm.example"), w.Unverified("eve@oak.example")} {
			steps.Holds(eve, hub, "COMMUNITY_JOIN", false)
			eve.Join(hub).Fails("FORBIDDEN")
		}
		steps.AttestedDomain(hana, hub, "bücher.example")
		w.User("dee@xn--bcher-kva.example").Join(hub).OK()
		steps.Admission(hana, hub, "domains { domain memberCount }").Is("community.it.domains", []kithtest.V{
			{"domain": "oak.example", "memberCount": 2}, {"domain": "bücher.example", "memberCount": 1},
		})
		for _, bad := range []string{"co.uk", "com", "com.au", "", "oak example", "%.example", "*.oak.example"} {
			kithtest.RefusedFor(t, steps.AddDomain(hana, hub, bad), "BAD_USER_INPUT", "domain")
		}

		hana.Do(kithtest.Mutation("it: removeDomainAccess(communityID: %q, domain: %q)", hub, "oak.example")).Is("it", id)
		w.User("cy").Join(hub).Fails("FORBIDDEN")
		steps.Holds(ana, hub, "READ", true)
		steps.AddDomain(hana, hub, "oak.example").Is("it.verified", false)
	})
}

func TestFromAWorkAddressToAPrivateHub(t *testing.T) {
	runWithDNS(t, func(t *testing.T, w *kithtest.World, dns *dnstest.Server) {
		ben, hana, early := w.User("ben"), w.User("hana@harbour.example"), w.User("early")
		unverified, outsider := w.Unverified("eve@oak.example"), w.User("dee@elm.example")
		oak, hub := ben.Organization("oak"), hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{oak}).OK()
		added := steps.AddDomain(ben, oak, "oak.example", kithtest.V{"autoJoin": true})
		name, value := added.Str("it.recordName"), added.Str("it.recordValue")

		// The record that proves the domain for someone else proves nothing here.
		theirs := steps.AddDomain(hana, hub, "oak.example").Str("it.recordValue")
		dns.SetTXT(name, theirs)
		failed := steps.VerifyDomain(ben, oak, "oak.example").Fails("BAD_USER_INPUT")
		for field, want := range map[string]string{"recordName": name, "recordValue": value, "found.0": theirs} {
			if kithtest.Extension(failed, field).String() != want || !strings.Contains(failed.Message(), want) {
				t.Errorf("the refusal does not give %s as %s: %s", want, field, failed.Body)
			}
		}
		steps.SetAdmission(ben, oak, kithtest.V{"domains": kithtest.V{"requireVerification": false}}).OK()
		w.RunChores()
		kithtest.Same(t, steps.Members(ben, oak), ben.ID) // Nobody is taken in unasked without a proof.

		dns.SetTXT(name, "v=spf1 -all", value)
		dns.SetFailing(true)
		steps.VerifyDomain(ben, oak, "oak.example").Fails("UNAVAILABLE")
		dns.SetFailing(false)
		steps.VerifyDomain(ben, oak, "oak.example").OK().Is("it.proof", "DNS")
		ana := w.User("ana")
		ana.Join(hub).OK()
		w.RunChores()
		kithtest.Same(t, steps.Members(ben, oak), ben.ID, ana.ID, early.ID)
		steps.Holds(early, hub, "COMMUNITY_JOIN", true)
		outsider.Join(hub).Fails("FORBIDDEN")
		unverified.Join(hub).Fails("FORBIDDEN")
		steps.EditAccount(w.Admin(), unverified.ID, kithtest.V{"emailVerified": true}).OK()
		unverified.Join(hub).OK()

		move := func(email string) {
			steps.EditAccount(w.Admin(), early.ID, kithtest.V{"email": email, "emailVerified": true}).OK()
		}
		move("early@elm.example")
		steps.Holds(early, oak, "READ", false)
		early.Join(hub).Fails("FORBIDDEN")
		move("back@oak.example")
		early.Join(hub).OK()
	})
}

func TestProofsAreCheckedDaily(t *testing.T) {
	runWithDNS(t, func(_ *testing.T, w *kithtest.World, dns *dnstest.Server) {
		hana, ana, bo := w.User("hana@harbour.example"), w.User("ana"), w.User("bo")
		hub := hana.Hub("harbour")
		proven, record := w.In(0), proveDomain(hana, dns, hub, "oak.example")
		steps.AttestedDomain(hana, hub, "pine.example")
		ana.Join(hub).OK()
		after := func(d time.Duration) kithtest.Result {
			w.Advance(d)
			w.RunChores()
			return steps.Admission(hana, hub, "domains { verified verifiedAt checkedAt }").OK().Is("community.it.domains.1.verified", true)
		}
		confirmed := kithtest.V{"verified": true, "verifiedAt": proven, "checkedAt": w.In(kithtest.OneDay)}
		after(kithtest.OneDay).Is("community.it.domains.0", confirmed)
		dns.Remove(record)
		after(kithtest.OneDay-time.Second).Is("community.it.domains.0", confirmed)
		dns.SetFailing(true)
		after(3*kithtest.OneDay).Is("community.it.domains.0", confirmed)
		steps.Holds(bo, hub, "COMMUNITY_JOIN", true)

		dns.SetFailing(false)
		after(time.Hour).Is("community.it.domains.0", kithtest.V{"verified": false, "verifiedAt": nil, "checkedAt": w.In(0)})
		bo.Join(hub).Fails("FORBIDDEN")
		steps.SeatOf(ana, hub).Is("community.it.external", false)
		after(kithtest.OneDay)
		steps.Hears(hana, 1, "The TXT record that proved oak.example")
		proveDomain(hana, dns, hub, "oak.example")
		bo.Join(hub).OK()
	})
}

func TestAutoJoinLeavesOutThoseWhoLeft(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana := w.User("hana@harbour.example")
		hub, strict := hana.Hub("harbour"), hana.Hub("strict")
		rules := steps.PublishRules(hana, strict, "Be kind.")
		for _, community := range []string{hub, strict} {
			steps.AttestedDomain(hana, community, "oak.example", kithtest.V{"autoJoin": true, "deniedPaths": []string{"noreply"}})
		}
		w.Browser().SignIn(smtp, "gus@oak.example").Do(kithtest.Query("community(id: %q) { myMembershipStatus }", hub)).Is("community.myMembershipStatus", "MEMBER")
		gus, ida := w.User("gus"), w.User("ida")
		w.User("noreply")
		gus.Leave(hub).OK()
		steps.RemoveMember(hana, hub, ida.ID).OK()

		w.Browser().SignIn(smtp, gus.Email)
		steps.AddDomain(hana, hub, "oak.example", kithtest.V{"autoJoin": true, "deniedPaths": []string{"noreply", "root"}}).OK()
		steps.EditAccount(w.Admin(), gus.ID, kithtest.V{"email": "gustav@oak.example", "emailVerified": true}).OK()
		w.RunChores()
		kithtest.Same(t, append(steps.Members(hana, hub), steps.Members(hana, strict)...), hana.ID, hana.ID)
		gus.Join(hub).OK()
		gus.Join(strict, rules).OK()
	})
}

func TestAutoJoinReachesEveryoneWhoWasThereBefore(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana@harbour.example")
		hub := hana.Hub("harbour")
		for email := range strings.FieldsSeq(fixture.NumberedAddresses(60)) { // More than one write enrols.
			w.User(strings.Replace(email, ".example", ".oak.example", 1))
		}
		steps.AttestedDomain(hana, hub, "oak.example", kithtest.V{"autoJoin": true, "allowSubdomains": true, "autoRoleID": hana.Role(hub, "Guest")})
		w.RunChores()
		hana.Community(hub, "roles { name memberCount }").Is(`community.roles.#(name=="Guest").memberCount`, 60)
	})
}

func TestRateLimitsOnCodesProofsAndLists(t *testing.T) {
	runWithDNS(t, func(t *testing.T, w *kithtest.World, _ *dnstest.Server) {
		hana, mo, nia := w.User("hana"), w.User("mo"), w.User("nia")
		hub := hana.Hub("harbour")
		code := steps.NewLink(hana, hub)
		for range 35 { // A right code costs nothing.
			steps.PreviewLink(w.Anonymous(), code).OK()
		}
		w.Anonymous().Do(kithtest.Query("%s", kithtest.Aliased(30, `inviteLink(code: "wrong") { usable }`))).OK()
		steps.PreviewLink(w.Anonymous(), code).Fails("RATE_LIMITED")
		for range 15 {
			steps.PreviewLink(mo, "wrong").OK()
			steps.Redeem(mo, "wrong").Fails("LINK_UNUSABLE")
		}
		wait := kithtest.RetryAfter(steps.Redeem(mo, code))
		steps.Redeem(nia, code).OK()
		w.Advance(wait)
		steps.Redeem(mo, code).OK()

		steps.AddDomain(hana, hub, "oak.example").OK()
		for range 30 {
			steps.VerifyDomain(hana, hub, "oak.example").Fails("BAD_USER_INPUT")
		}
		w.Advance(kithtest.RetryAfter(steps.VerifyDomain(hana, hub, "oak.example")))
		steps.VerifyDomain(hana, hub, "oak.example").Fails("BAD_USER_INPUT")

		thousand := fixture.NumberedAddresses(1000)
		invitation := hana.Invite(hub, "dee@oak.example").Str("it.0.invitation.id")
		resend := kithtest.Mutation("resendInvitation(id: %q) { id }", invitation)
		hana.Do(resend).OK()
		// Lists that are sent at once cannot all slip in before the first is counted.
		var sent sync.WaitGroup
		var passed atomic.Int32
		for range 8 {
			sent.Go(func() {
				if inviteFromFile(hana, kithtest.V{"communityID": hub}, thousand).Code() != "RATE_LIMITED" {
					passed.Add(1)
				}
			})
		}
		sent.Wait()
		if passed.Load() != 5 {
			t.Errorf("%d lists of a thousand passed, want 5", passed.Load())
		}
		hana.Do(resend).Fails("RATE_LIMITED")
		inviteFromFile(hana, kithtest.V{"communityID": hub}, "cy@oak.example").Fails("RATE_LIMITED")
		listAndMail(hana, hub, "cy@oak.example").Fails("RATE_LIMITED")
		steps.ListEmails(hana, hub, thousand).OK()
	}, fixture.WithRateLimits)
}

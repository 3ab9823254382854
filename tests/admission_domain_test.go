package tests

import (
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/dnstest"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
)

func TestADomainMatchesOnlyItself(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, lab := w.User("hana@harbour.example"), w.User("Ana@OAK.example"), w.User("bo@lab.oak.example")
		hub := hana.Hub("harbour")
		id := hana.AddDomain(hub, "Oak.Example").Is("it.domain", "oak.example").Str("it.id")
		ana.Join(hub).Fails("FORBIDDEN")
		w.Admin().VerifyDomain(hub, "oak.example").OK().Is("it.proof", "ATTESTED").Is("it.verifiedAt", w.In(0))
		ana.Join(hub).OK().Is("it.route", "DOMAIN")
		lab.Join(hub).Fails("FORBIDDEN")
		hana.AddDomain(hub, "oak.example", kithtest.V{"allowSubdomains": true}).Is("it.id", id).Is("it.verified", true)
		lab.Join(hub).OK()
		for _, eve := range []*kithtest.Actor{w.User("eve@notoak.example"), w.User("eve@oak.example.elm.example"), w.User("oak.example@elm.example"), w.Unverified("eve@oak.example")} {
			holds(eve, hub, "COMMUNITY_JOIN", false)
			eve.Join(hub).Fails("FORBIDDEN")
		}
		hana.AttestedDomain(hub, "bücher.example")
		w.User("dee@xn--bcher-kva.example").Join(hub).OK()
		hana.Admission(hub, "domains { domain memberCount }").Is("community.it.domains", []kithtest.V{
			{"domain": "oak.example", "memberCount": 2}, {"domain": "bücher.example", "memberCount": 1},
		})
		for _, bad := range []string{"co.uk", "com", "com.au", "", "oak example", "%.example", "*.oak.example"} {
			refusedFor(t, hana.AddDomain(hub, bad), "BAD_USER_INPUT", "domain")
		}

		hana.Do(mutation("it: removeDomainAccess(communityID: %q, domain: %q)", hub, "oak.example")).Is("it", id)
		w.User("cy").Join(hub).Fails("FORBIDDEN")
		holds(ana, hub, "READ", true)
		hana.AddDomain(hub, "oak.example").Is("it.verified", false)
	})
}

func TestFromAWorkAddressToAPrivateHub(t *testing.T) {
	runWithDNS(t, func(t *testing.T, w *kithtest.World, dns *dnstest.Server) {
		ben, hana, early := w.User("ben"), w.User("hana@harbour.example"), w.User("early")
		unverified, outsider := w.Unverified("eve@oak.example"), w.User("dee@elm.example")
		oak, hub := ben.Organization("oak"), hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{oak}).OK()
		added := ben.AddDomain(oak, "oak.example", kithtest.V{"autoJoin": true})
		name, value := added.Str("it.recordName"), added.Str("it.recordValue")

		// The record that proves the domain for someone else proves nothing here.
		theirs := hana.AddDomain(hub, "oak.example").Str("it.recordValue")
		dns.SetTXT(name, theirs)
		failed := ben.VerifyDomain(oak, "oak.example").Fails("BAD_USER_INPUT")
		for field, want := range map[string]string{"recordName": name, "recordValue": value, "found.0": theirs} {
			if extension(failed, field).String() != want || !strings.Contains(failed.Message(), want) {
				t.Errorf("the refusal does not give %s as %s: %s", want, field, failed.Body)
			}
		}
		ben.SetAdmission(oak, kithtest.V{"domains": kithtest.V{"requireVerification": false}}).OK()
		w.RunChores()
		kithtest.Same(t, ben.Members(oak), ben.ID) // Nobody is taken in unasked without a proof.

		dns.SetTXT(name, "v=spf1 -all", value)
		dns.SetFailing(true)
		ben.VerifyDomain(oak, "oak.example").Fails("UNAVAILABLE")
		dns.SetFailing(false)
		ben.VerifyDomain(oak, "oak.example").OK().Is("it.proof", "DNS")
		ana := w.User("ana")
		ana.Join(hub).OK()
		w.RunChores()
		kithtest.Same(t, ben.Members(oak), ben.ID, ana.ID, early.ID)
		holds(early, hub, "COMMUNITY_JOIN", true)
		outsider.Join(hub).Fails("FORBIDDEN")
		unverified.Join(hub).Fails("FORBIDDEN")
		w.Admin().Mutate("updateUser", "UpdateUserInput", kithtest.V{"id": unverified.ID, "emailVerified": true}, "{ id }").OK()
		unverified.Join(hub).OK()

		move := func(email string) {
			w.Admin().Mutate("updateUser", "UpdateUserInput", kithtest.V{"id": early.ID, "email": email, "emailVerified": true}, "{ id }").OK()
		}
		move("early@elm.example")
		holds(early, oak, "READ", false)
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
		hana.AttestedDomain(hub, "pine.example")
		ana.Join(hub).OK()
		after := func(d time.Duration) kithtest.Result {
			w.Advance(d)
			w.RunChores()
			return hana.Admission(hub, "domains { verified verifiedAt checkedAt }").OK().Is("community.it.domains.1.verified", true)
		}
		confirmed := kithtest.V{"verified": true, "verifiedAt": proven, "checkedAt": w.In(oneDay)}
		after(oneDay).Is("community.it.domains.0", confirmed)
		dns.Remove(record)
		after(oneDay-time.Second).Is("community.it.domains.0", confirmed)
		dns.SetFailing(true)
		after(3*oneDay).Is("community.it.domains.0", confirmed)
		holds(bo, hub, "COMMUNITY_JOIN", true)

		dns.SetFailing(false)
		after(time.Hour).Is("community.it.domains.0", kithtest.V{"verified": false, "verifiedAt": nil, "checkedAt": w.In(0)})
		bo.Join(hub).Fails("FORBIDDEN")
		seatOf(ana, hub).Is("community.it.external", false)
		after(oneDay)
		hears(hana, 1, "The TXT record that proved oak.example")
		proveDomain(hana, dns, hub, "oak.example")
		bo.Join(hub).OK()
	})
}

func TestAutoJoinLeavesOutThoseWhoLeft(t *testing.T) {
	signInRun(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana := w.User("hana@harbour.example")
		hub, strict := hana.Hub("harbour"), hana.Hub("strict")
		rules := hana.PublishRules(strict, "Be kind.")
		for _, community := range []string{hub, strict} {
			hana.AttestedDomain(community, "oak.example", kithtest.V{"autoJoin": true, "deniedPaths": []string{"noreply"}})
		}
		w.Browser().SignIn(smtp, "gus@oak.example").Do(query("community(id: %q) { myMembershipStatus }", hub)).Is("community.myMembershipStatus", "MEMBER")
		gus, ida := w.User("gus"), w.User("ida")
		w.User("noreply")
		gus.Leave(hub).OK()
		hana.Remove(hub, ida.ID).OK()

		w.Browser().SignIn(smtp, gus.Email)
		hana.AddDomain(hub, "oak.example", kithtest.V{"autoJoin": true, "deniedPaths": []string{"noreply", "root"}}).OK()
		w.Admin().Mutate("updateUser", "UpdateUserInput", kithtest.V{"id": gus.ID, "email": "gustav@oak.example", "emailVerified": true}, "{ id }").OK()
		w.RunChores()
		kithtest.Same(t, append(hana.Members(hub), hana.Members(strict)...), hana.ID, hana.ID)
		gus.Join(hub).OK()
		gus.Join(strict, rules).OK()
	})
}

func TestAutoJoinReachesEveryoneWhoWasThereBefore(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana@harbour.example")
		hub := hana.Hub("harbour")
		for email := range strings.FieldsSeq(numberedAddresses(60)) { // More than one write enrols.
			w.User(strings.Replace(email, ".example", ".oak.example", 1))
		}
		hana.AttestedDomain(hub, "oak.example", kithtest.V{"autoJoin": true, "allowSubdomains": true, "autoRoleID": hana.Role(hub, "Guest")})
		w.RunChores()
		hana.Community(hub, "roles { name memberCount }").Is(`community.roles.#(name=="Guest").memberCount`, 60)
	})
}

func TestRateLimitsOnCodesProofsAndLists(t *testing.T) {
	runWithDNS(t, func(t *testing.T, w *kithtest.World, _ *dnstest.Server) {
		hana, mo, nia := w.User("hana"), w.User("mo"), w.User("nia")
		hub := hana.Hub("harbour")
		code := hana.Link(hub)
		for range 35 { // A right code costs nothing.
			previewLink(w.Anonymous(), code).OK()
		}
		w.Anonymous().Do(query("%s", signInRepeat(30, `inviteLink(code: "wrong") { usable }`))).OK()
		previewLink(w.Anonymous(), code).Fails("RATE_LIMITED")
		for range 15 {
			previewLink(mo, "wrong").OK()
			mo.Redeem("wrong").Fails("LINK_UNUSABLE")
		}
		wait := signInRetryAfter(mo.Redeem(code))
		nia.Redeem(code).OK()
		w.Advance(wait)
		mo.Redeem(code).OK()

		hana.AddDomain(hub, "oak.example").OK()
		for range 30 {
			hana.VerifyDomain(hub, "oak.example").Fails("BAD_USER_INPUT")
		}
		w.Advance(signInRetryAfter(hana.VerifyDomain(hub, "oak.example")))
		hana.VerifyDomain(hub, "oak.example").Fails("BAD_USER_INPUT")

		thousand := numberedAddresses(1000)
		invitation := hana.Invite(hub, "dee@oak.example").Str("it.0.invitation.id")
		resend := mutation("resendInvitation(id: %q) { id }", invitation)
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
		if sent.Wait(); passed.Load() != 5 {
			t.Errorf("%d lists of a thousand passed, want 5", passed.Load())
		}
		hana.Do(resend).Fails("RATE_LIMITED")
		inviteFromFile(hana, kithtest.V{"communityID": hub}, "cy@oak.example").Fails("RATE_LIMITED")
		listAndMail(hana, hub, "cy@oak.example").Fails("RATE_LIMITED")
		hana.ListEmails(hub, thousand).OK()
	}, signInLimited)
}

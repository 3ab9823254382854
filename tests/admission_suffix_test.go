package tests

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestAPublicSuffixAdmitsOnlyItsOwnAddressesAndOnlyOnceProven(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		hana.SetAdmission(hub, kithtest.V{"domains": kithtest.V{"requireVerification": false}}).OK()
		for _, suffix := range []string{"gov.scot", "nhs.uk"} {
			at, below := w.User("ana@"+suffix), w.User("ben@trust."+suffix)
			refusedFor(t, hana.AddDomain(hub, suffix, kithtest.V{"allowSubdomains": true}), "BAD_USER_INPUT", "allowSubdomains")
			hana.AddDomain(hub, suffix).OK()
			at.Join(hub).Fails("FORBIDDEN")

			w.Admin().VerifyDomain(hub, suffix).OK() // An attestation, so nothing is looked up.
			refusedFor(t, hana.AddDomain(hub, suffix, kithtest.V{"allowSubdomains": true}), "BAD_USER_INPUT", "allowSubdomains")
			at.Join(hub).OK()
			below.Join(hub).Fails("FORBIDDEN")
		}
		for _, ending := range []string{"scot", "uk", "org.uk"} {
			refusedFor(t, hana.AddDomain(hub, ending), "BAD_USER_INPUT", "domain")
		}
	})
}

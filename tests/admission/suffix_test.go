package admission

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAPublicSuffixAdmitsOnlyItsOwnAddressesAndOnlyOnceProven(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		steps.SetAdmission(hana, hub, kithtest.V{"domains": kithtest.V{"requireVerification": false}}).OK()
		for _, suffix := range []string{"gov.scot", "nhs.uk"} {
			at, below := w.User("ana@"+suffix), w.User("ben@trust."+suffix)
			kithtest.RefusedFor(t, steps.AddDomain(hana, hub, suffix, kithtest.V{"allowSubdomains": true}), "BAD_USER_INPUT", "allowSubdomains")
			steps.AddDomain(hana, hub, suffix).OK()
			at.Join(hub).Fails("FORBIDDEN")

			steps.VerifyDomain(w.Admin(), hub, suffix).OK() // An attestation, so nothing is looked up.
			kithtest.RefusedFor(t, steps.AddDomain(hana, hub, suffix, kithtest.V{"allowSubdomains": true}), "BAD_USER_INPUT", "allowSubdomains")
			at.Join(hub).OK()
			below.Join(hub).Fails("FORBIDDEN")
		}
		for _, ending := range []string{"scot", "uk", "org.uk"} {
			kithtest.RefusedFor(t, steps.AddDomain(hana, hub, ending), "BAD_USER_INPUT", "domain")
		}
	})
}

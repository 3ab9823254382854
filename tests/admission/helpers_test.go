package admission

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/dnstest"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// tryAddress returns the role that the settings give an address, or "" if they refuse it.
func tryAddress(by *kithtest.Actor, community, email string, withLink bool, unsaved kithtest.V) string {
	by.World.T.Helper()
	variables := kithtest.V{"id": community, "email": email, "link": withLink}
	if unsaved != nil {
		variables["settings"] = kithtest.With(kithtest.V{"communityID": community}, unsaved)
	}
	result := by.Do(`query($id: ID!, $email: String!, $link: Boolean, $settings: UpdateAdmissionInput) {
		it: testAdmission(communityID: $id, email: $email, withInvite: $link, settings: $settings) { admitted role { name } } }`, variables).OK()
	role := result.Get("it.role.name").String()
	result.Is("it.admitted", role != "")
	return role
}

// runWithDNS is kithtest.Run with a DNS server on loopback as the only resolver.
func runWithDNS(t *testing.T, test func(*testing.T, *kithtest.World, *dnstest.Server), options ...kithtest.Option) {
	t.Helper()
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		dns := dnstest.New(t)
		resolver := func(o *kithtest.Options) { o.App.DNSResolver = dns.Addr }
		test(t, kithtest.New(t, database, append([]kithtest.Option{resolver}, options...)...), dns)
	})
}

// proveDomain adds a domain, publishes its record and has it checked. It returns the record's name.
func proveDomain(by *kithtest.Actor, dns *dnstest.Server, community, domain string, options ...kithtest.V) string {
	by.World.T.Helper()
	added := steps.AddDomain(by, community, domain, options...)
	dns.SetTXT(added.Str("it.recordName"), added.Str("it.recordValue"))
	steps.VerifyDomain(by, community, domain).OK().Is("it.proof", "DNS")
	return added.Str("it.recordName")
}

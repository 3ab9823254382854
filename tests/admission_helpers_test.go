package tests

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/dev/dnstest"
	"github.com/kith-server/kith/internal/dev/kithtest"
)

func saveTemplate(by *kithtest.Actor, community string, terms kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("saveInviteLinkTemplate", "InviteLinkTemplateInput", kithtest.With(kithtest.V{"communityID": community}, terms), "{ id }")
}

func revokeLink(by *kithtest.Actor, id string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(mutation("it: revokeInviteLink(id: %q) { status isRevoked }", id))
}

const oneDay = 24 * time.Hour

func seconds(d time.Duration) int { return int(d / time.Second) }

// newRole creates a custom role, and returns its ID.
func newRole(owner *kithtest.Actor, root, name string, position int, inherits string, permissions ...kithtest.V) string {
	owner.World.T.Helper()
	return owner.CreateRole(root, name, position, inherits, permissions...).Str("it.id")
}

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

// holds fails the test unless the actor has the privilege just when wanted. A hidden community gives none.
func holds(who *kithtest.Actor, community, privilege string, want bool) {
	who.World.T.Helper()
	held := who.Community(community, "authorization { myPrivileges }").OK().Get("community.authorization.myPrivileges")
	if strings.Contains(held.Raw, `"`+privilege+`"`) != want {
		who.World.T.Errorf("%s has %s, and %s should be %t", who.Email, held.Raw, privilege, want)
	}
}

// seatOf reads the actor's own membership. It is at "community.it", and the look counts as a visit.
func seatOf(who *kithtest.Actor, community string) kithtest.Result {
	who.World.T.Helper()
	return who.Community(community, "it: myMembership { route expiresAt external restricted restrictsAt roles { name } }").OK()
}

// refusedFor fails the test unless the error has the code and names the field.
func refusedFor(t *testing.T, r kithtest.Result, code, field string) {
	t.Helper()
	if r.Code() != code || extension(r, "field").String() != field {
		t.Errorf("wanted %s for %s, got %.500s", code, field, r.Body)
	}
}

func extension(r kithtest.Result, name string) gjson.Result {
	return gjson.Get(r.Body, "errors.0.extensions."+name)
}

// hears fails the test unless so many of the actor's unread notices hold the words. It marks all as read.
func hears(who *kithtest.Actor, want int, words string) {
	who.World.T.Helper()
	news := who.News()
	if got := strings.Count(strings.Join(news, "\n"), words); got != want {
		who.World.T.Errorf("%s was told %q %d times, want %d: %q", who.Email, words, got, want, news)
	}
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
	added := by.AddDomain(community, domain, options...)
	dns.SetTXT(added.Str("it.recordName"), added.Str("it.recordValue"))
	by.VerifyDomain(community, domain).OK().Is("it.proof", "DNS")
	return added.Str("it.recordName")
}

// numberedAddresses returns n addresses, one to a line and in no order.
func numberedAddresses(n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "person.%x@branch%d.example\n", uint32(i)*2654435761, i%97)
	}
	return text.String()
}

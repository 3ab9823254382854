package companies

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

const (
	fromOrganizations = "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS"
	endsWith          = "MEMBERSHIP_ENDS_WITH_ORGANIZATION"
)

func TestAMembershipEndsWithTheLastOrganization(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		host := c.User("host@elm.example")
		hub, elm := host.Hub("forum"), host.Organization("elm")
		host.Prefer(hub, fromOrganizations, []string{c.org, elm}).OK()
		ids, people := map[string]string{}, map[string]*actor{}
		for _, name := range []string{"early", "plain", "both", "invited", "owner2", "paid", "open"} {
			ids[name], people[name] = c.hire(name+"@oak.example"), c.User(name)
		}
		host.Bring(hub, people["invited"], "Member")
		host.Bring(elm, people["both"], "Member")
		steps.IssuePass(host, steps.NewPassType(host, hub, "Ticket"), people["paid"].ID, c.In(time.Hour)).OK()
		for _, name := range []string{"early", "plain", "both", "owner2", "paid"} {
			people[name].Join(hub).OK()
		}
		steps.AssignRole(host, hub, people["owner2"].ID, "Owner").OK()
		host.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		people["open"].Join(hub).OK()
		inHub := func(names ...string) {
			t.Helper()
			want := []string{host.ID}
			for _, name := range names {
				want = append(want, people[name].ID)
			}
			kithtest.Same(t, steps.Members(host, hub), want...)
		}

		c.setActive(ids["early"], false)
		c.RunChores()
		steps.StandsAs(people["early"], hub, "MEMBER")
		host.Do(kithtest.Query(`it: previewChange(input: {updateHubPreference: {hubID: %q, type: %s, value: true}}) { putOut }`, hub, endsWith)).Is("it.putOut", 1)
		host.Prefer(hub, endsWith, true).OK()
		c.RunChores()
		inHub("plain", "both", "invited", "owner2", "paid", "open")

		for _, id := range ids {
			c.setActive(id, false)
		}
		inHub("both", "invited", "owner2", "paid", "open")
		log := host.Community(hub, "auditLog { nodes { sentence actor { id } } }").OK()
		if !strings.Contains(log.Body, "plain left forum on no longer being in an organization") || strings.Contains(log.Body, "manage service") {
			t.Error(log.Body)
		}
		c.Advance(time.Hour)
		steps.DropRole(host, hub, people["owner2"].ID, "Owner").OK()
		host.Do(kithtest.Mutation(`deleteOrganization(id: %q)`, elm)).OK()
		c.RunChores()
		inHub("invited", "open")
	})
}

func TestWhatEndsWithAnOrganizationIsForetoldAndUnderTheCeiling(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		host, admin := c.User("host@elm.example"), c.User("admin@elm.example")
		hub := host.Hub("forum")
		host.Bring(hub, admin, "Admin")
		host.Prefer(hub, fromOrganizations, []string{c.org}).OK()
		host.Prefer(hub, endsWith, true).OK()
		c.hire(ana)
		her := c.User(ana)
		her.Join(hub).OK()

		names := `previewEnding(input: {%s}) { losses { names } }`
		if own := her.Do(kithtest.Query(names, fmt.Sprintf("leave: {communityID: %q, contributorID: %q}", c.org, her.ID))).OK().Body; !strings.Contains(own, "forum") {
			t.Errorf("she is not told: %s", own)
		}
		if others := c.owner.Do(kithtest.Query(names, fmt.Sprintf("remove: {communityID: %q, contributorID: %q}", c.org, her.ID))).OK().Body; strings.Contains(others, "forum") {
			t.Errorf("her employer is told: %s", others)
		}

		steps.AssignRole(host, hub, her.ID, "Admin").OK()
		kithtest.FailsSaying(t, admin.Prefer(hub, fromOrganizations, []string{}), "FORBIDDEN", "could not remove")
		host.Prefer(hub, fromOrganizations, []string{}).OK()
		c.RunChores()
		steps.StandsAs(her, hub, "NOT_MEMBER")
	})
}

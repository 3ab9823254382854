package host

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/area/roster"
	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
)

// reports checks the counts of a report that are not zero, as in "added=2 skipped=1".
func reports(t *testing.T, result kithtest.Result, want string) kithtest.Result {
	t.Helper()
	var got []string
	for _, count := range strings.Fields("added updated unchanged invited removed usersCreated removalsWithheld skipped.#") {
		if n := result.OK().Get("it." + count).Int(); n > 0 {
			got = append(got, fmt.Sprintf("%s=%d", strings.TrimSuffix(count, ".#"), n))
		}
	}
	if strings.Join(got, " ") != want {
		t.Fatalf("wanted %q, got %s", want, result.Body)
	}
	return result
}

func numbered(count int) (rows []V) {
	for i := range count {
		rows = append(rows, V{"externalID": fmt.Sprint("u", i)})
	}
	return rows
}

func TestAMigrationKeepsDatesAndCanBeRunAgain(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, backEnd := w.User("hana"), w.User("ana"), w.Service("MANAGE", "ACT_FOR_USERS")
		hub := hana.Hub("harbour")
		steps.PublishRules(hana, hub, "Be kind.")
		const then = "2019-05-04T10:00:00Z"
		rows := []V{
			{"externalID": "1", "email": "ANA@oak.example", "roles": []string{"moderator"}, "joinedAt": then, "rulesAcceptedAt": then},
			{"externalID": "2", "displayName": "Ben\tRuiz", "rulesAcceptedAt": then},
			{"email": "owes@oak.example"},
			{"email": "not an address"},
			{"externalID": "5", "roles": []string{"Wizard"}},
			{"externalID": "6", "roles": []string{"Owner"}, "rulesAcceptedAt": then},
		}
		before := kithtest.Head(t, w)
		dry := steps.Sync(backEnd, hub, rows, V{"dryRun": true})
		if kithtest.Head(t, w) != before {
			t.Error("the dry run wrote events")
		}
		run := reports(t, steps.Sync(backEnd, hub, rows), "added=2 invited=1 usersCreated=2 skipped=3").Is("it.skipped.#.line", []int{4, 5, 6})
		if dry.Body != run.Body {
			t.Errorf("the dry run said %s", dry.Body)
		}
		ana.Community(hub, "myMembership { joinedAt route roles { name } }").
			Is("community.myMembership", V{"joinedAt": then, "route": "IMPORTED", "roles": []V{{"name": "Moderator"}}})
		hana.Community(hub, "rules { acceptances { nodes { imported acceptedAt } } }").Is("community.rules.acceptances.nodes.#(imported==true)#.acceptedAt", []string{then, then})

		before = kithtest.Head(t, w)
		reports(t, steps.Sync(backEnd, hub, rows), "unchanged=3 skipped=3")
		if kithtest.Head(t, w) != before {
			t.Error("the second run wrote events")
		}
		reports(t, steps.Sync(backEnd, hub, []V{{"externalID": "1", "roles": []string{"Member"}}, {"externalID": "2", "expiresAt": w.In(time.Hour)}}), "updated=2")
		steps.HasRoles(w, hub, ana.ID, "Member")
		reports(t, steps.Sync(backEnd, hub, []V{{"externalID": "9", "email": ana.Email}}), "skipped=1")
		steps.Ban(hana, hub, ana.ID).OK()
		reports(t, steps.Sync(backEnd, hub, rows[:1]), "skipped=1")
	})
}

func TestAShortOrBadListRemovesNobody(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, backEnd := w.User("hana"), w.Service("MANAGE")
		hub, rows, remove := hana.Hub("harbour"), numbered(25), V{"removeOthers": true}
		reports(t, steps.Sync(backEnd, hub, rows), "added=25 usersCreated=25")
		for want, list := range map[string][]V{
			"": nil, "unchanged=24 skipped=1": append(rows[:24:24], V{"email": "cut@"}), "unchanged=19 removalsWithheld=6": rows[:19],
		} {
			reports(t, steps.Sync(backEnd, hub, list, remove), want).Is("it.warnings.#", 1)
		}
		reports(t, steps.SyncFile(backEnd, hub, "external id,role\nu0,Member\nu1", remove, V{"confirmRemovals": true}), "unchanged=1 skipped=1")
		reports(t, steps.Sync(backEnd, hub, rows[:23], remove), "unchanged=23 removed=2")
		reports(t, steps.Sync(backEnd, hub, rows[:3], remove, V{"confirmRemovals": true, "dryRun": true}), "unchanged=3 removed=20")
		reports(t, steps.Sync(backEnd, hub, rows[:3], remove, V{"confirmRemovals": true}), "unchanged=3 removed=20")
		steps.HasRoles(w, hub, hana.ID, "Owner")
	})
}

func TestAnyoneElsesListInvitesOutsidersAlike(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{})
		w := kithtest.New(t, database, kithtest.WithJobs, func(o *kithtest.Options) { o.App.SMTP = smtp.URL() })
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "tides", false)
		steps.Redeem(ana, steps.NewLink(hana, hub)).OK()
		steps.NameExternally(ben, "2")
		service := hana.Service(hub, "MANAGE")

		known, unknown := steps.Sync(service, hub, []V{{"email": ben.Email}}), steps.Sync(service, hub, []V{{"email": "new@oak.example"}})
		reports(t, known, "invited=1")
		kithtest.Same(t, []string{known.Body}, unknown.Body)
		reports(t, steps.Sync(service, hub, []V{{"externalID": "2"}, {"externalID": "3"}}), "skipped=2")
		reports(t, steps.Sync(service, challenge, []V{{"email": ana.Email, "joinedAt": "2019-05-04T10:00:00Z"}}), "added=1").Is("it.warnings.#", 1)
		reports(t, steps.Sync(service, hub, []V{{"email": ana.Email, "roles": []string{"Owner"}}}), "skipped=1")

		reports(t, steps.Sync(hana, hub, []V{{"email": "told@oak.example"}}, V{"notify": true}), "invited=1")
		smtp.Wait("told@oak.example")
		w.AwaitJobs()
		if mailed := smtp.Messages(); len(mailed) != 1 {
			t.Errorf("%d messages were sent", len(mailed))
		}
	})
}

func TestAFileAsPeopleSaveIt(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		admin := w.Admin()
		hub := w.User("hana").Hub("harbour")
		const file = "\ufeffMember Since;ROLE;E-Mail;Notes;User ID\r\n" +
			"4 May 2019;Admin;ana@oak.example;\"two\r\nlines\";1\r\n" +
			"03/04/2019;;ben@oak.example;;2\r\n" +
			"2019-05-04 10:00;\"Member; Moderator\";cy@oak.example;;3\r\n"
		first := reports(t, steps.SyncFile(admin, hub, file), "added=2 usersCreated=2 skipped=1").Is("it.skipped.0.line", 4)
		if problem := first.Str("it.skipped.0.problem"); !strings.Contains(problem, "03/04/2019") || !strings.Contains(problem, "Member Since") {
			t.Errorf("the ambiguous date is refused with %q", problem)
		}
		reports(t, steps.SyncFile(admin, hub, file, V{"dateOrder": "DAY_FIRST"}), "added=1 unchanged=2 usersCreated=1")
		admin.Do(`{ user(id: "ext:2") { memberships { nodes { joinedAt } } } }`).Is("user.memberships.nodes.0.joinedAt", "2019-04-03T00:00:00Z")
		steps.SyncFile(admin, hub, "%PDF-1.7\x00").Fails("BAD_USER_INPUT")
	})
}

func TestTheSyncCommandLoadsManyCommunities(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		w := kithtest.New(t, database, func(o *kithtest.Options) { o.RealClock = true })
		hana := w.User("hana")
		hub, oak := hana.Hub("harbour"), hana.Organization("oak")
		challenge := hana.Challenge(hub, "tides", false)
		w.Admin().Mutate("updateOrganization", "UpdateOrganizationInput", V{"id": oak, "externalID": "o-1"}, "{ id }").OK()
		sync := func(text string, wantStatus int, want string, flags ...string) {
			t.Helper()
			file := filepath.Join(t.TempDir(), "members.csv")
			kithtest.Succeed(t, os.WriteFile(file, []byte("community,external id,roles\n"+text), 0o600))
			report, said, status := suite.Finish(t, suite.KithCommand(t, append([]string{"sync", file, "--database", database}, flags...)...))
			if status != wantStatus || !strings.Contains(report, want) {
				t.Fatalf("kith sync ended with %d: %s%s", status, report, said)
			}
		}
		const rows = "Harbour/tides,1,\nharbour,1,Admin\no-1,1,\no-1,2,Owner\n"
		sync(rows, 0, "nothing was changed.\n4 added, 0 updated, 0 unchanged, 0 invited, 0 removed, 0 skipped. 2 new accounts.", "--dry-run")
		sync(rows, 0, "4 added")
		for _, community := range []string{hub, challenge, oak} {
			steps.Check(hana, community, "SEND_MESSAGES", V{"user": "ext:1"}).Is("it", true)
		}
		sync(rows+"nowhere\x1b[2J,3,\n", 1, `line 6: "3": there is no community "nowhere\x1b[2J"`)
		sync("", 1, "Nobody is removed", "--remove-others")
		sync("o-1,2,\n", 0, "1 unchanged, 0 invited, 1 removed", "--remove-others")
	})
}

func TestAFileThatStopsInAnIDRemovesNobody(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hub, admin, remove := w.User("hana").Hub("harbour"), w.Admin(), V{"removeOthers": true}
		reports(t, steps.SyncFile(admin, hub, "external id\nv-100\nv-101\nv-200"), "added=3 usersCreated=3")
		reports(t, steps.SyncFile(admin, hub, "external id\nv-100\nv-10", remove, V{"dryRun": true}), "added=1 unchanged=1 usersCreated=1 removalsWithheld=2")
		reports(t, steps.SyncFile(admin, hub, "external id\nv-100\nv-101", remove), "unchanged=2 removed=1")
	})
}

func TestAListReplacesItsOwnInvitationOnOtherTerms(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		for _, terms := range []V{{"roles": []string{"Admin"}}, {"roles": []string{"Member"}}, {"expiresAt": w.In(time.Hour)}} {
			rows := []V{kithtest.With(terms, V{"email": ana.Email})}
			reports(t, steps.Sync(hana, hub, rows), "invited=1")
			reports(t, steps.Sync(hana, hub, rows), "unchanged=1")
		}
		ana.Accept(ana.Do(`{ me { invitations(status: OPEN) { totalCount nodes { id } } } }`).Is("me.invitations.totalCount", 1).Str("me.invitations.nodes.0.id")).OK()
		steps.HasRoles(w, hub, ana.ID, "Member")
	})
}

// syncAll runs rows of "community,external id,rules accepted" as kith sync does.
func syncAll(w *kithtest.World, rows string, options roster.Options) *roster.Report {
	list, err := roster.Read(strings.NewReader("community,external id,rules accepted\n"+rows), addressfile.MemberOptions{})
	kithtest.Succeed(w.T, err)
	report, err := w.App.Roster.SyncAll(w.System(), list, "", options)
	kithtest.Succeed(w.T, err)
	return report
}

func rowsOf(community string, from, to int, accepted string) (rows string) {
	for i := from; i < to; i++ {
		rows += fmt.Sprintf("%s,u%d,%s\n", community, i, accepted)
	}
	return rows
}

func TestARemovalThatIsWithheldBelowDoesNotHappenFromAbove(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "tides", false)
		syncAll(w, rowsOf(hub, 0, 40, "")+rowsOf(challenge, 0, 20, ""), roster.Options{})
		// The challenge lacks a quarter. The hub also lacks u5, who is listed below, and u39.
		report := syncAll(w, rowsOf(hub, 6, 39, "")+rowsOf(challenge, 5, 20, ""), roster.Options{RemoveOthers: true})
		if report.Removed != 1 || report.RemovalsWithheld != 10 || len(report.Warnings) != 3 {
			t.Errorf("the report is %+v", report)
		}
		hana.Community(challenge, "members { totalCount }").Is("community.members.totalCount", 20)
	})
}

func TestADryRunRemembersRulesFromOneBatchToTheNext(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	hana := w.User("hana")
	hub := hana.Hub("harbour")
	steps.PublishRules(hana, hub, "Be kind.")
	rows := rowsOf(hana.Challenge(hub, "first", false), 0, 250, "2020-01-01") + rowsOf(hana.Challenge(hub, "second", false), 0, 3, "")
	for _, dryRun := range []bool{true, false} {
		if report := syncAll(w, rows, roster.Options{DryRun: dryRun}); report.Added != 253 {
			t.Errorf("with a dry run %v, the report is %+v", dryRun, report)
		}
	}
}

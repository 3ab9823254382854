package tests

import (
	"database/sql"
	"path/filepath"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/internal/store/archive"
)

func closeAccount(who *kithtest.Actor) {
	who.World.T.Helper()
	who.Do(mutation("deleteUser(id: %q)", who.ID)).OK()
}

// exportLacks fails the test for each line of an export that has one of the texts, in any letter case.
func exportLacks(t *testing.T, w *kithtest.World, texts ...string) {
	t.Helper()
	for line := range strings.Lines(strings.ToLower(exportOf(t, w.App.Store))) {
		for _, text := range texts {
			if strings.Contains(line, strings.ToLower(text)) {
				t.Errorf("the export has %q in %.400s", text, line)
			}
		}
	}
}

func TestADeletedUserLeavesNothingPersonalInAnExport(t *testing.T) {
	smtp := mailtest.New(t, mailtest.Options{})
	inGrove(t, func(t *testing.T, g *grove) {
		type V = kithtest.V
		hana, zofia := g.hana, g.User("Zofia.Wren@elm.example")
		hana.Do(mutation(`addEmailsToList(communityID: %q, text: "zofia.wren@elm.example", notify: true) { added }`, g.hub)).OK()
		hana.Do(mutation("clearEmailList(communityID: %q)", g.hub)).OK()
		hana.Invite(g.vault, zofia.Email).OK()

		// An earlier membership, ended by a ban.
		hana.Bring(g.hub, zofia, "Member")
		hana.SetVariables(g.hub, zofia.ID, V{"phone": "+44 7700 900001"}).OK()
		for _, reason := range []string{"Zofia shouted", "Zofia shouted twice"} {
			hana.Do(mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: %q)`, g.hub, zofia.ID, reason)).OK()
		}
		hana.Unban(g.hub, zofia.ID).OK()

		hana.Accept(zofia.Apply(g.hub).Str("it.id")).OK()
		hana.AssignRole(g.hub, zofia.ID, "Moderator").OK()
		hana.SetVariables(g.hub, zofia.ID, V{"phone": "+44 7700 900002"}).OK()
		hana.SetVariables(g.hub, zofia.ID, V{"+44 7700 900003": true}).OK()
		hana.SetVariables(g.hub, g.ana.ID, V{"desk": "by the window"}).OK()
		zofia.Mutate("inviteToCommunity", "InviteInput", V{"communityID": g.hub, "invitees": []string{"friend@elm.example"}, "message": "Ring +44 7700 900004"}, "{ outcome }").OK()
		bot := zofia.Bot("zofias-helper", V{"guideEmails": []string{zofia.Email}})
		assignMember(g.Admin(), V{"communityID": g.hub, "contributorID": bot.ID}).OK()
		hana.SetVariables(g.hub, bot.ID, V{"pager": "+44 7700 900005"}).OK()
		hana.Do(mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: "Zofia lives next door")`, g.open, zofia.ID)).OK()
		hana.Extend(g.hub, zofia.ID, g.In(oneDay)).OK()
		g.RunChores() // It queues warnings that name her.
		zofia.Mutate("updateUser", "UpdateUserInput", V{"id": zofia.ID, "email": "zofia@next.example"}, "{ id }").OK()
		hana.Invite(g.hub, "waiting@elm.example").OK()

		closeAccount(zofia)
		exportLacks(t, g.World, "zofia", "wren", "7700 9000")
		export := exportOf(t, g.App.Store)
		if !strings.Contains(export, "by the window") || !strings.Contains(export, `"To":"waiting@elm.example"`) {
			t.Error("the variables or the queued mail of someone else went too")
		}
		erased := V{"communityID": g.hub, "contributorID": zofia.ID, "before": V{}, "after": V{}, "erased": true}
		hana.Community(g.hub, "auditLog(first: 500) { nodes { type data } }").
			Is(`community.auditLog.nodes.#(type=="member.variables_set")#|#(data.contributorID=="`+zofia.ID+`")#.data`, []V{erased, erased, erased})
	}, func(o *kithtest.Options) { o.App.SMTP = smtp.URL() })
}

func TestAReplayedWebhookHasNoErasedVariables(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		receiver := newWebhookReceiver(t)
		hook := createWebhook(g.hana, g.hub, receiver.URL, "member.variables_set").Str("it.id")
		g.hana.SetVariables(g.hub, g.ana.ID, kithtest.V{"phone": "900001"}).OK()
		kithtest.Same(t, []string{receiver.next().Get("data.after").Raw}, `{"phone":"900001"}`)
		delivery := awaitWebhookDelivery(g.hana, hook, "status", "DELIVERED").Get("id").Str
		closeAccount(g.ana)
		g.hana.Do(mutation("replayWebhookDelivery(id: %q) { id }", delivery)).OK()
		kithtest.Same(t, []string{receiver.next().Get("data.after").Raw}, `{}`)
	}, withLoopbackWebhooks)
}

// afterUpgrade adds rows to the first release's demo, and runs a test on what
// today's Kith makes of it: as either kind of database, and as an export.
func afterUpgrade(t *testing.T, rows string, test func(*testing.T, *kithtest.World)) {
	t.Parallel()
	restore := func(t *testing.T, driver, database, dump string) string {
		t.Parallel()
		for _, statements := range []string{readFile(t, "testdata/releases/0.1.0/"+dump), rows} {
			db, err := sql.Open(driver, database)
			succeed(t, err)
			_, err = db.ExecContext(t.Context(), statements)
			succeed(t, err, db.Close())
		}
		return database
	}
	file := func(t *testing.T) string {
		return restore(t, "sqlite", filepath.Join(t.TempDir(), "kith.db"), "sqlite.sql")
	}
	t.Run("sqlite", func(t *testing.T) { test(t, kithtest.New(t, file(t))) })
	t.Run("postgres", func(t *testing.T) { test(t, kithtest.New(t, restore(t, "pgx", pgtest.URL(t), "postgres.sql"))) })
	t.Run("export", func(t *testing.T) {
		old, err := store.ConnectAsIs(t.Context(), file(t))
		succeed(t, err)
		export := exportOf(t, old)
		succeed(t, old.Close())
		test(t, imported(t, kithtest.SQLiteFile(t), export))
	})
}

// imported starts a world on what an export holds.
func imported(t *testing.T, database, export string) *kithtest.World {
	t.Helper()
	w := kithtest.New(t, database)
	_, err := archive.Import(t.Context(), w.App.Store, strings.NewReader(export), nil)
	succeed(t, err)
	return w
}

func TestAnUpgradeErasesWhatTheLogKeptOfDeletedUsers(t *testing.T) {
	const gone, ban = "01900000-0000-7000-8000-000000000001", "01900000-0000-7000-8000-000000000002"
	rows := `INSERT INTO contributors VALUES ('` + gone + `');
		INSERT INTO users VALUES ('` + gone + `', 'deleted-` + gone + `', 'Deleted user', '', NULL, '', '', NULL, FALSE, NULL, 1, 2);`
	event := func(kind, subject, data string) {
		rows += `UPDATE counter SET seq = seq + 1;
			INSERT INTO events SELECT seq, stamp, '` + kind + `', 1, 1, NULL, FALSE, c.id, NULL, c.id, '` + subject + `', FALSE, '` + data + `'
			FROM counter, communities c WHERE c.name_id = 'harbour';`
	}
	because := func(reason string) string { return `{"banID":"` + ban + `","reason":"` + reason + `"}` }
	event("member.variables_set", "someone-else", `{"after":{"desk":"by the window"},"before":{}}`)
	event("member.variables_set", gone, `{"after":{"phone":"7700 900002"},"before":{"phone":"7700 900001"}}`)
	event("member.banned", gone, `{"after":`+because("Zofia shouted")+`,"before":null}`)
	event("member.banned", gone, `{"after":`+because("Zofia, again")+`,"before":`+because("Zofia shouted")+`}`)
	event("member.unbanned", gone, `{"after":null,"before":`+because("Zofia, again")+`}`)

	afterUpgrade(t, rows, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		exportLacks(t, w, "7700 9000", "Zofia")
		noReason := V{"banID": ban, "reason": nil}
		w.User("hana@harbour.example").Do(`{ hub(id: "harbour") { community { auditLog(first: 5) { nodes { data } } } } }`).OK().
			Is("hub.community.auditLog.nodes.#.data.[before,after]", [][]any{
				{noReason, nil}, {noReason, noReason}, {nil, noReason}, {V{}, V{}}, {V{}, V{"desk": "by the window"}},
			})
	})
}

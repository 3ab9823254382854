package people

import (
	"database/sql"
	"fmt"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

// finds asserts how many a list, whose path has %q for the search, finds for each search.
func finds(t *testing.T, by *kithtest.Actor, path string, want int, searches ...string) {
	t.Helper()
	for _, search := range searches {
		body := by.Do("{ " + fmt.Sprintf(path, search) + " { totalCount }" + strings.Repeat("}", strings.Count(path, "{")+1)).OK().Body
		if !strings.Contains(body, fmt.Sprintf(`"totalCount":%d}`, want)) {
			t.Errorf("%s should find %d for %q: %s", path, want, search, body)
		}
	}
}

func rename(a *kithtest.Actor, name string) kithtest.Result {
	return steps.EditAccount(a, a.ID, kithtest.V{"displayName": name})
}

func TestEverySearchIgnoresAccentsCaseAndOrder(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		const name = "Inés Pérez-Søby"
		hana, ana, ines := w.User("hana"), w.User("ana"), w.User("jörg@bücher.example")
		rename(ines, name).OK()
		hub := hana.Mutate("createHub", "CreateHubInput", kithtest.V{"nameID": "harbour", "displayName": name}, "{ id }").Str("it.id")
		firm := hana.Mutate("createOrganization", "CreateOrganizationInput", kithtest.V{"nameID": "firm", "displayName": "Åland Øl"}, "{ id }").Str("it.id")
		steps.NewGroup(hana, name)
		steps.NewWorkspace(hana, name)
		hana.Bring(hub, ines, "Member")
		hana.Bring(hub, ana, "Member")
		hana.Accept(hana.Invite(hub, firm).Str("it.0.invitation.id")).OK()
		members, emails := `community(id: "`+hub+`") { members(search: %q)`, `community(id: "`+hub+`") { admission { emails(search: %q)`

		for path, by := range map[string]*kithtest.Actor{
			members: ana, "users(search: %q)": w.Admin(), "hubs(search: %q)": ana, "groups(search: %q)": ana, "me { resources(search: %q)": hana,
		} {
			finds(t, by, path, 1, "perez", "Pérez Inés", "PEREZ, ines", "soby", "Ine\u0301s", "înes", name)
			finds(t, by, path, 0, "ines lopez", "ines %", "p_rez")
		}
		finds(t, ana, "organizations(search: %q)", 1, "ol aland", "@firm øl")
		finds(t, ana, members, 1, "ol aland")

		steps.ListEmails(hana, hub, "Jörg@Bücher.example\nrené@oak.example\ndee@oak.example").OK()
		for path, by := range map[string]*kithtest.Actor{members: hana, emails: hana, "users(search: %q)": w.Admin()} {
			finds(t, by, path, 1, "JÖRG@", "bucher jorg", "jorg@bücher.example", "xn--bcher")
		}
		finds(t, hana, emails, 1, "rene", "déé")
		finds(t, hana, members, 1, "perez bucher")
		finds(t, ana, members, 0, "perez bucher", "bücher", "xn--") // She may not see addresses.

		w.Unverified("Özlem@Elm.example")
		finds(t, w.Admin(), "users(search: %q)", 1, "özlem@", "ÖZLEM@", "@elm ozlem@")

		rename(ines, "Plain Name").OK()
		finds(t, ana, members, 0, "perez")
		steps.NewGroup(hana, "Ines Perez-Søby") // Names that differ by an accent are still two names.
	})
}

// releasedRows are as release 0.1.0 stored them. The many listings take more than one batch to migrate.
const releasedRows = `
	INSERT INTO contributors VALUES ('00000000-0000-7000-8000-000000000001'), ('00000000-0000-7000-8000-000000000002');
	INSERT INTO users (id, name_id, display_name, search_text, address, address_text, unproven_address, platform_admin, created_at) VALUES
		('00000000-0000-7000-8000-000000000001', 'ip', 'Inés Søby', 'inés søby', 'jörg@xn--bcher-kva.example', 'jörg@bücher.example', 'Özlem@elm.example', false, 1),
		('00000000-0000-7000-8000-000000000002', 'unseen', '` + "\u200b" + `', 'unseen', 'unseen@oak.example', 'unseen@oak.example', '', false, 1);
	UPDATE communities SET display_name = 'Café Zürich', search_text = 'café zürich' WHERE name_id = 'harbour';
	UPDATE resources SET display_name = 'Résumés', search_text = 'résumés';
	UPDATE roles SET name = '` + "\u200b" + `' WHERE name = 'Toolkeeper';
	UPDATE policies SET name = '` + "\u200b" + `';
	WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 5100)
		INSERT INTO listings SELECT id, 'rené' || n || '@oak.example' FROM numbers, communities WHERE name_id = 'harbour';`

func TestRowsOfTheLastReleaseAreFoundWhateverTheirAccents(t *testing.T) {
	t.Parallel()
	const release = "../testdata/releases/0.1.0/"
	releasedSQLite := func(t *testing.T) string {
		path := t.TempDir() + "/kith.db"
		db, err := sql.Open("sqlite", path)
		kithtest.Succeed(t, err)
		_, err = db.ExecContext(t.Context(), kithtest.ReadFile(t, release+"sqlite.sql")+releasedRows)
		kithtest.Succeed(t, err, db.Close())
		return path
	}
	check := func(t *testing.T, w *kithtest.World) {
		admin := w.Admin()
		finds(t, admin, "users(search: %q)", 1, "soby ines", "Müller Ben", "muller", "jorg@bucher", "özlem@")
		finds(t, admin, "hubs(search: %q)", 1, "zurich cafe")
		finds(t, admin, `hub(id: "harbour") { community { admission { emails(search: %q)`, 5100, "rene")
		if rows := fixture.ExportOf(t, w.App.Store); !strings.Contains(rows, `"resumes"`) {
			t.Error("no resource has the plain form of its name")
		}
		// A name that was taken then, and would be refused now, stands in the way of no other change.
		steps.EditAccount(w.User("unseen"), "00000000-0000-7000-8000-000000000002", kithtest.V{"nameID": "seen"}).OK()
		commons := admin.Do(`{ hub(id: "commons") { community { id policies { nodes { id } } } } }`)
		role := admin.Role(commons.Str("hub.community.id"), "\u200b")
		admin.Mutate("updateRole", "UpdateRoleInput", kithtest.V{"id": role, "color": "#123"}, "{ id }").OK()
		steps.UpdatePolicy(admin, kithtest.V{"id": commons.Str("hub.community.policies.nodes.0.id"), "clearExpiry": true}).OK()
	}
	t.Run("sqlite", func(t *testing.T) { check(t, kithtest.New(t, releasedSQLite(t))) })
	t.Run("postgres", func(t *testing.T) {
		url := pgtest.URL(t)
		conn, err := pgx.Connect(t.Context(), url)
		kithtest.Succeed(t, err)
		_, err = conn.Exec(t.Context(), kithtest.ReadFile(t, release+"postgres.sql")+"; RESET search_path;"+releasedRows)
		kithtest.Succeed(t, err, conn.Close(t.Context()))
		check(t, kithtest.New(t, url))
	})
	t.Run("export", func(t *testing.T) {
		older, err := store.ConnectAt(t.Context(), releasedSQLite(t), 8)
		kithtest.Succeed(t, err)
		defer older.Close()
		check(t, fixture.Imported(t, pgtest.URL(t), fixture.ExportOf(t, older)))
	})
}

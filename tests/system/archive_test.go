package system

import (
	"bytes"
	"compress/gzip"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/internal/store/archive"
)

func importInto(t *testing.T, database, export string) (stderr string, status int) {
	t.Helper()
	command := suite.KithCommand(t, "import", "--database", database)
	command.Stdin = strings.NewReader(export)
	_, stderr, status = suite.Finish(t, command)
	return stderr, status
}

func TestAnExportGoesToPostgreSQLAndBackUnchanged(t *testing.T) {
	t.Parallel()
	postgres := pgtest.URL(t)
	w, cast := fixture.DemoWorld(t, kithtest.SQLiteFile(t))
	cast["ana"].Mutate("createHub", "CreateHubInput", kithtest.V{"nameID": "odd", "displayName": `"Ünï" \ <b> 😀`, "description": "a\r\nb\u2028\t\\N"}, "{ id }").OK()
	fixture.QueueMail(t, w, "ana@oak.example")
	original := suite.RunKith(t, "export", "--database", w.App.Config.Database)
	if !strings.Contains(original, `{"job":`) {
		t.Error("the queued mail is not in the export")
	}
	export := original
	for _, database := range []string{postgres, filepath.Join(t.TempDir(), "new.db")} {
		if stderr, status := importInto(t, database, export); status != 0 {
			t.Fatal(stderr)
		}
		export = suite.RunKith(t, "export", "--database", database)
		if diff := cmp.Diff(strings.Split(original, "\n"), strings.Split(export, "\n")); diff != "" {
			t.Fatalf("after %s (-first +now):\n%s", store.DialectOf(database), diff)
		}
		hana := cast["hana"].On(kithtest.New(t, database))
		hana.Do(`{ hub(id: "harbour") { community { applications { nodes { answers { question } } } } } }`).OK().
			Is("hub.community.applications.nodes.0.answers.0.question", "What would you like to work on?")
		if store.DialectOf(database) == store.SQLite {
			hana.Hub("made-afterwards")
		}
	}
}

func TestAnExportHasEveryTableOfTheMigrations(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		names := func(pattern, text string) (found []string) {
			for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
				found = append(found, match[1])
			}
			return found
		}
		files, _ := filepath.Glob("../../internal/store/migrations/*.sql")
		var created []string
		for _, file := range files {
			text := kithtest.ReadFile(t, file)
			created = append(created, names(`(?i)CREATE TABLE (\w+)`, text)...)
			created = slices.DeleteFunc(created, func(name string) bool { return slices.Contains(names(`(?i)DROP TABLE (\w+)`, text), name) })
		}
		if !slices.Contains(created, "memberships") {
			t.Fatalf("the migrations create only %v", created)
		}
		kithtest.Same(t, names(`\{"table":"(\w+)"`, fixture.ExportOf(t, w.App.Store)), created...)
	})
}

func TestAnImportIsAllOrNothing(t *testing.T) {
	t.Parallel()
	source, _ := fixture.DemoWorld(t, kithtest.SQLiteFile(t))
	good := fixture.ExportOf(t, source.App.Store)
	lines := strings.SplitAfter(good, "\n")
	aUser := slices.IndexFunc(lines, func(l string) bool { return strings.HasPrefix(l, `{"table":"users"`) }) + 1
	anEvent := slices.IndexFunc(lines, func(l string) bool { return strings.HasPrefix(l, `{"table":"events"`) }) + 1
	kithtest.EachWithBlankPostgres(t, func(t *testing.T, database string) {
		w := kithtest.New(t, database)
		empty := fixture.ExportOf(t, w.App.Store)
		for want, bad := range map[string]string{
			"not a Kith export":      "name,email\n",
			"input is empty":         "\n",
			"line ends were changed": strings.ReplaceAll(good, "\n", "\r"),
			"cut short":              good[:len(good)*3/4],
			"before its end":         strings.Join(lines[:len(lines)-2], ""),
			"should have":            strings.Join(slices.Delete(slices.Clone(lines), anEvent, anEvent+1), ""),
			"cannot import users":    strings.Join(slices.Insert(slices.Clone(lines), aUser, lines[aUser]), ""),
			"follows its end":        good + good,
			"not UTF-8":              strings.Replace(good, "é", "\xe9", 1),
			"newer version of Kith":  regexp.MustCompile(`"format":\d+`).ReplaceAllString(good, `"format":9999`),
		} {
			if _, err := archive.Import(t.Context(), w.App.Store, strings.NewReader(bad), nil); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("wanted an error with %q, got %v", want, err)
			}
			if fixture.ExportOf(t, w.App.Store) != empty {
				t.Fatalf("the import that failed with %q left something behind", want)
			}
		}

		// As PowerShell saves it, and then gzipped.
		saved, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(good, "\n", "\r\n"))
		var packed bytes.Buffer
		packer := gzip.NewWriter(&packed)
		_, _ = packer.Write([]byte(saved))
		_ = packer.Close()
		if _, err := archive.Import(t.Context(), w.App.Store, &packed, nil); err != nil || fixture.ExportOf(t, w.App.Store) != good {
			t.Fatalf("the import gave something else: %v", err)
		}
		if _, err := archive.Import(t.Context(), w.App.Store, strings.NewReader(good), nil); err == nil || !strings.Contains(err.Error(), "not empty") {
			t.Errorf("importing twice gave %v", err)
		}
	})
}

func TestAnOlderExportIsMigratedOnTheWayIn(t *testing.T) {
	t.Parallel()
	older, err := store.ConnectAt(t.Context(), filepath.Join(t.TempDir(), "older.db"), 2)
	if err != nil {
		t.Fatal(err)
	}
	defer older.Close()
	err = older.Fill(t.Context(), func(bulk *store.Bulk) error {
		_, err := bulk.SQL.Exec(`INSERT INTO contributors VALUES ('1');
			INSERT INTO users (id, name_id, display_name, search_text, address, address_text, unproven_address, platform_admin, created_at)
			VALUES ('1', 'ana', 'Ana', 'ana', 'ana@oak.example', 'ana@oak.example', '', false, 1)`)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	export := fixture.ExportOf(t, older)
	kithtest.EachWithBlankPostgres(t, func(t *testing.T, database string) {
		w := kithtest.New(t, database)
		if _, err := archive.Import(t.Context(), w.App.Store, strings.NewReader(export), nil); err != nil {
			t.Fatal(err)
		}
		w.User("ana").Do(`{ me { id displayName } }`).OK().Is("me", kithtest.V{"id": "1", "displayName": "Ana"})
	})
}

func TestAnExportIsOneSnapshotBesideWrites(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		before := fixture.ExportOf(t, w.App.Store)
		var during strings.Builder
		// Progress is first told of the very first row, with most tables still to be read.
		if _, err := archive.Export(t.Context(), w.App.Store, &during, func(string, int64) { hana.Hub("meanwhile") }); err != nil {
			t.Fatal(err)
		}
		if during.String() != before || !strings.Contains(fixture.ExportOf(t, w.App.Store), "meanwhile") {
			t.Error("a write during the export showed in it, or was lost")
		}
	})
}

func TestABackupOpensAndOverwritesNothing(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	hana := w.User("hana")
	hub := hana.Hub("harbour")
	backup := filepath.Join(t.TempDir(), "backup.db")
	suite.RunKith(t, "backup", backup, "--database", w.App.Config.Database)
	hana.Do(kithtest.Mutation(`deleteHub(id: %q)`, hub)).OK()
	for want, args := range map[string][]string{
		"file exists":      {"backup", backup, "--database", w.App.Config.Database},
		"no such database": {"backup", "other.db", "--database", "mistyped.db"},
	} {
		if _, stderr, status := suite.Finish(t, suite.KithCommand(t, args...)); status == 0 || !strings.Contains(stderr, want) {
			t.Errorf("wanted %q, got %d and %q", want, status, stderr)
		}
	}
	kithtest.Same(t, steps.Members(hana.On(kithtest.New(t, backup)), hub), hana.ID)
}

func TestACopyLeavesItsDatabaseAsItIs(t *testing.T) {
	t.Parallel()
	file, backup := filepath.Join(t.TempDir(), "older.db"), filepath.Join(t.TempDir(), "backup.db")
	older, err := store.ConnectAt(t.Context(), file, 2)
	if err != nil {
		t.Fatal(err)
	}
	defer older.Close()
	suite.RunKith(t, "backup", backup, "--database", file)
	for _, database := range []string{file, backup} {
		if header, _, _ := strings.Cut(suite.RunKith(t, "export", "--database", database), "\n"); !strings.Contains(header, `"format":2}`) {
			t.Errorf("%s was migrated: %s", database, header)
		}
		if info, err := os.Stat(database); err != nil || runtime.GOOS != "windows" && info.Mode().Perm() != 0o600 {
			t.Errorf("others can read %s, or %v", database, err)
		}
	}

	other := filepath.Join(t.TempDir(), "other.db")
	if err := os.WriteFile(other, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	refused := func(database string) {
		if stdout, stderr, status := suite.Finish(t, suite.KithCommand(t, "export", "--database", database)); status == 0 || !strings.Contains(stderr, "not a Kith database") {
			t.Errorf("exporting an empty database ended with %d, and printed %.100q and %q", status, stdout, stderr)
		}
	}
	refused(other)
	refused(pgtest.URL(t))
}

func TestAnExportLeavesOutAnotherProgramsTables(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		before := fixture.ExportOf(t, w.App.Store)
		if err := w.App.Store.Write(t.Context(), func(tx *store.Tx) error { return tx.DB.Exec("CREATE TABLE _replicator_lock (id INTEGER)").Error }); err != nil {
			t.Fatal(err)
		}
		if fixture.ExportOf(t, w.App.Store) != before {
			t.Error("the export changed")
		}
	})
}

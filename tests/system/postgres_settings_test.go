package system

import (
	"bytes"
	"crypto/rand"
	"io"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/suite"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/internal/store/archive"
)

const releasedDump = "../testdata/releases/0.1.0/postgres.sql"

// A dba is a connection of the database's administrator, beside Kith's.
type dba struct {
	t    *testing.T
	conn *pgx.Conn
}

func connectAsDBA(t *testing.T, database string) dba {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), database)
	kithtest.Succeed(t, err)
	t.Cleanup(func() { _ = conn.PgConn().Conn().Close() })
	return dba{t, conn}
}

func (d dba) run(statements ...string) {
	d.t.Helper()
	for _, statement := range statements {
		_, err := d.conn.Exec(d.t.Context(), statement)
		kithtest.Succeed(d.t, err)
	}
}

func (d dba) count(from string) (rows int) {
	d.t.Helper()
	kithtest.Succeed(d.t, d.conn.QueryRow(d.t.Context(), "SELECT count(*) FROM "+from).Scan(&rows))
	return rows
}

// set changes defaults of the database, for the connections that are made from then on.
func (d dba) set(settings ...string) {
	d.t.Helper()
	for _, setting := range settings {
		d.run("ALTER DATABASE " + d.conn.Config().Database + " SET " + setting)
	}
}

// await returns once a query of the server's activity finds a row.
func (d dba) await(from string) {
	d.t.Helper()
	for deadline := time.Now().Add(time.Minute); d.count(from) == 0; time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.t.Fatalf("nothing came of %s", from)
		}
	}
}

// awaitNone returns once such a query finds no row.
func (d dba) awaitNone(from string) {
	d.t.Helper()
	d.await("(SELECT WHERE NOT EXISTS (SELECT FROM " + from + ")) AS none_left")
}

const ourSessions = "pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"

func withParameter(t *testing.T, database, name, value string) string {
	u, err := url.Parse(database)
	kithtest.Succeed(t, err)
	parameters := u.Query()
	parameters.Set(name, value)
	u.RawQuery = parameters.Encode()
	return u.String()
}

func refusesToOpen(t *testing.T, database, saying string) {
	t.Helper()
	s, err := store.Connect(t.Context(), database)
	if err == nil {
		kithtest.Succeed(t, s.Close())
	}
	if err == nil || !strings.Contains(err.Error(), saying) {
		t.Errorf("opening the database gave %v, not %q", err, saying)
	}
}

func TestKithFindsItsTablesBehindASchemaNamedAfterItsRole(t *testing.T) {
	t.Parallel()
	database := pgtest.URL(t)
	connectAsDBA(t, database).run(kithtest.ReadFile(t, releasedDump))
	admin := connectAsDBA(t, database)
	admin.run("CREATE SCHEMA AUTHORIZATION CURRENT_USER", "CREATE TABLE users (of_another_program integer)")

	if export := suite.RunKith(t, "export", "--database", database); !strings.Contains(export, "hana@harbour.example") {
		t.Errorf("the export lacks the data: %.300s", export)
	}
	suite.RunKith(t, "migrate", "--database", database)
	if stderr, status := importInto(t, database, kithtest.ReadFile(t, "../testdata/releases/0.1.0/export.jsonl")); status == 0 || !strings.Contains(stderr, "not empty") {
		t.Errorf("an import ended with %d: %s", status, stderr)
	}
	token := strings.TrimSpace(suite.RunKith(t, "token", "--email", "hana@harbour.example", "--database", database))
	w := kithtest.New(t, database, kithtest.WithJobs)
	(&kithtest.Actor{World: w, Token: token}).Do(`{ hub(id: "harbour") { community { myMembershipStatus } } }`).OK().Is("hub.community.myMembershipStatus", "MEMBER")
	if made := admin.count("pg_tables WHERE schemaname = current_user AND tablename <> 'users'"); made != 0 {
		t.Errorf("Kith or its job queue made %d tables in the new schema", made)
	}
}

func TestKithDoesNotGuessBetweenSchemas(t *testing.T) {
	t.Parallel()
	database := pgtest.URL(t)
	admin := connectAsDBA(t, database)
	admin.run(`CREATE SCHEMA "Kith-1"`)
	first, second := withParameter(t, database, "search_path", `"Kith-1"`), withParameter(t, database, "search_path", "public")
	kithtest.New(t, first).User("hana").Hub("harbour")
	refusesToOpen(t, database, `"Kith-1"`) // It would make an empty installation in public.
	refusesToOpen(t, withParameter(t, database, "search_path", `public,"Kith-1"`), "search_path")

	kithtest.New(t, second).User("hana").Do(`{ hubs { totalCount } }`).OK().Is("hubs.totalCount", 0)
	admin.set(`search_path = public, "Kith-1"`)
	refusesToOpen(t, database, `"Kith-1", public`)
	if stdout, _, status := suite.Finish(t, suite.KithCommand(t, "export", "--database", database)); status == 0 || stdout != "" {
		t.Errorf("the export ended with %d, and printed %.100q", status, stdout)
	}
	kithtest.New(t, first).User("hana").Do(`{ hubs { totalCount } }`).OK().Is("hubs.totalCount", 1)
}

func TestAnExportOfNothingFails(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		kithtest.Succeed(t, kithtest.Tamper(w, "DELETE FROM goose_db_version WHERE version_id > 0"))
		var out bytes.Buffer
		if _, err := archive.Export(t.Context(), w.App.Store, &out, nil); err == nil || out.Len() > 0 {
			t.Errorf("the export gave %v, and %.100q", err, out.String())
		}
	})
}

func TestWritesSucceedWhateverTheDefaultIsolation(t *testing.T) {
	t.Parallel()
	for _, level := range []string{"repeatable read", "serializable"} {
		t.Run(level, func(t *testing.T) {
			t.Parallel()
			database := pgtest.URL(t)
			connectAsDBA(t, database).set("default_transaction_isolation = '" + level + "'")
			w := kithtest.New(t, database, kithtest.WithJobs)
			hana, servers := w.User("hana"), []*kithtest.World{w, w.Replica()}
			for _, result := range kithtest.AtOnce(12, func(i int) kithtest.Result {
				return hana.On(servers[i%2]).Do(kithtest.Mutation(`createHub(input: {nameID: "hub%d", displayName: "x"}) { id }`, i))
			}) {
				result.OK()
			}
		})
	}
}

func TestATimeOutOfTheDatabaseIsUnavailable(t *testing.T) {
	t.Parallel()
	for _, timeout := range []string{"lock_timeout", "statement_timeout"} {
		t.Run(timeout, func(t *testing.T) {
			t.Parallel()
			database := pgtest.URL(t)
			admin := connectAsDBA(t, database)
			admin.set(timeout + " = '2s'")
			hana := kithtest.New(t, database).User("hana")
			create := kithtest.Mutation(`createHub(input: {nameID: "harbour", displayName: "x"}) { id }`)
			admin.run("BEGIN", "SELECT 1 FROM event_counter FOR UPDATE")
			hana.Do(create).Fails("UNAVAILABLE")
			admin.run("ROLLBACK")
			hana.Do(create).OK()
		})
	}
}

func TestAWriteThatTheDatabaseEndsWhenIdleIsAnOutage(t *testing.T) {
	t.Parallel()
	database := pgtest.URL(t)
	admin := connectAsDBA(t, database)
	admin.set("idle_in_transaction_session_timeout = '1s'")
	s, err := store.Connect(t.Context(), database)
	kithtest.Succeed(t, err)
	defer s.Close()
	for next, finish := range map[string]func(*store.Tx) error{
		"statement": func(tx *store.Tx) error { return tx.DB.Exec("DELETE FROM users").Error },
		"commit":    func(*store.Tx) error { return nil },
	} {
		err := s.Write(t.Context(), func(tx *store.Tx) error {
			admin.awaitNone(ourSessions + " AND state = 'idle in transaction'")
			return finish(tx)
		})
		if !store.IsOutage(err) {
			t.Errorf("the next %s gave %v", next, err)
		}
	}
}

func TestMigrationsAndCopiesOutlastTheDatabasesTimeOuts(t *testing.T) {
	t.Parallel()
	database := pgtest.URL(t)
	connectAsDBA(t, database).run(kithtest.ReadFile(t, releasedDump))
	admin, watcher := connectAsDBA(t, database), connectAsDBA(t, database)
	admin.set("lock_timeout = '1s'", "statement_timeout = '1s'", "idle_in_transaction_session_timeout = '1s'", "idle_session_timeout = '1s'")
	const pastTimeOuts = " AND clock_timestamp() - state_change > '1.3s'"

	// One process waits for a table that it must alter, and the other for that process.
	admin.run("BEGIN", "LOCK provider_accounts")
	opened := make(chan error, 2)
	for range cap(opened) {
		go func() {
			s, err := store.Connect(t.Context(), database)
			if err == nil {
				err = s.Close()
			}
			opened <- err
		}()
	}
	watcher.await(ourSessions + " AND wait_event = 'relation'" + pastTimeOuts)
	admin.run("ROLLBACK")
	kithtest.Succeed(t, <-opened, <-opened)

	s, err := store.Connect(t.Context(), database)
	kithtest.Succeed(t, err)
	defer s.Close()
	slowReader := func(string, int64) { watcher.await(ourSessions + " AND xact_start IS NOT NULL" + pastTimeOuts) }
	var export bytes.Buffer
	_, err = archive.Export(t.Context(), s, &export, slowReader)
	kithtest.Succeed(t, err)
	kithtest.Succeed(t, s.Fill(t.Context(), func(*store.Bulk) error {
		slowReader("", 0)
		return nil
	}))
}

// A pooler in transaction mode would hand a session's settings to some other client.
func TestKithLeavesNoSettingInItsSessions(t *testing.T) {
	t.Parallel()
	s, err := store.Connect(t.Context(), pgtest.URL(t))
	kithtest.Succeed(t, err)
	defer s.Close()
	_, err = archive.Export(t.Context(), s, io.Discard, nil)
	kithtest.Succeed(t, err)
	const ofSession = `SELECT name FROM pg_settings WHERE source = 'session' AND name <> 'transaction_isolation'`
	var reading []string
	var writer, afterwards int
	var writing string
	kithtest.Succeed(t, s.Read(t.Context()).Raw(ofSession).Scan(&reading).Error,
		s.Write(t.Context(), func(tx *store.Tx) error { return tx.DB.Raw("SELECT pg_backend_pid()").Scan(&writer).Error }),
		// A write sets time-outs for its own transaction. The job queue gets its connection next.
		s.QueueDriver().GetExecutor().QueryRow(t.Context(), "SELECT pg_backend_pid(), array_to_string(ARRAY("+ofSession+"), ' ')").Scan(&afterwards, &writing))
	if afterwards != writer {
		t.Fatal("the test did not get the write's connection")
	}
	if len(reading)+len(writing) > 0 {
		t.Errorf("a reader has set %v, and a writer %v", reading, writing)
	}
}

func TestConnectionsThatTheDatabaseEndsWhenIdleAreReplaced(t *testing.T) {
	t.Parallel()
	database := pgtest.URL(t)
	admin := connectAsDBA(t, database)
	suite.RunKith(t, "migrate", "--database", database)
	admin.set("idle_session_timeout = '700ms'")
	hana := kithtest.New(t, database).User("hana")
	admin.awaitNone(ourSessions + " AND backend_type = 'client backend'")
	hana.Hub("harbour")
}

func TestOnlyANewDatabaseMustBeUTF8(t *testing.T) {
	t.Parallel()
	server := pgtest.URL(t)
	admin, name := connectAsDBA(t, server), "kith_test_"+strings.ToLower(rand.Text())
	admin.run("CREATE DATABASE " + name + " TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C'")
	defer admin.run("DROP DATABASE " + name + " WITH (FORCE)")
	database := withParameter(t, server, "dbname", name)

	refusesToOpen(t, database, "LATIN1")
	inside := connectAsDBA(t, database)
	if inside.count("pg_tables WHERE schemaname = 'public'") != 0 {
		t.Fatal("the refused database was written to")
	}
	// The release sent its UTF-8 bytes as if they were LATIN1.
	inside.run(strings.ReplaceAll(kithtest.ReadFile(t, releasedDump), "client_encoding = 'UTF8'", "client_encoding = 'LATIN1'"))
	w := kithtest.New(t, database)
	defer w.Stop()
	hana := w.User("hana@harbour.example")
	hana.Do(`{ hub(id: "harbour") { community { myMembershipStatus } } }`).OK().Is("hub.community.myMembershipStatus", "MEMBER")
	hana.Do(kithtest.Mutation(`createHub(input: {nameID: "lodz", displayName: "Łódź"}) { displayName }`)).OK().Is("createHub.displayName", "Łódź")
}

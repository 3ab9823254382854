package pgtest

import (
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
)

func TestMain(m *testing.M) { os.Exit(Main(m)) }

func TestURLGivesEachCallerAnEmptyDatabase(t *testing.T) {
	t.Parallel()
	mustExecute(t, URL(t), "CREATE TABLE notes (body text)")

	var tables int
	mustExecute(t, URL(t), "SELECT count(*) FROM pg_tables WHERE schemaname = 'public'", &tables)
	if tables != 0 {
		t.Errorf("a new database has %d tables", tables)
	}
}

func TestURLDropsTheDatabaseDespiteAnOpenConnection(t *testing.T) {
	t.Parallel()
	observer := URL(t)
	var leaked *pgx.Conn
	t.Run("leak a connection", func(t *testing.T) {
		var err error
		if leaked, err = pgx.Connect(t.Context(), URL(t)); err != nil {
			t.Fatal(err)
		}
	})
	if leaked == nil {
		return
	}

	var left int
	mustExecute(t, observer, "SELECT count(*) FROM pg_database WHERE datname = '"+leaked.Config().Database+"'", &left)
	if left != 0 {
		t.Error("the database outlived its test")
	}
}

func TestURLPrefersTheServerInTheEnvironment(t *testing.T) {
	server := startServer(t, Options{})
	t.Setenv(ServerVariable, server.URL()+"&dbname=postgres")

	var port int
	var name string
	mustExecute(t, URL(t), "SELECT inet_server_port(), current_database()::text", &port, &name)
	if port != server.port || !strings.HasPrefix(name, "kith_test_") {
		t.Errorf("got database %s on port %d, want a new one on port %d", name, port, server.port)
	}
}

func TestAServerThatIsNoURLIsRefusedWithoutShowingItsPassword(t *testing.T) {
	t.Parallel()
	for _, server := range []string{"host=db password=hunter2", "postgres://me:hunter2@db:port"} {
		if _, err := withDatabase(server, "new"); err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("withDatabase(%q) = %v", server, err)
		}
	}
}

func mustExecute(t *testing.T, url, statement string, dest ...any) {
	t.Helper()
	if err := execute(url, statement, dest...); err != nil {
		t.Fatalf("%s: %v", statement, err)
	}
}

func TestATemplateIsFilledOnceAndEachCopyIsApart(t *testing.T) {
	t.Parallel()
	fills := 0
	template := Template{Fill: func(url string) error {
		fills++
		return execute(url, "CREATE TABLE notes AS SELECT 'first' AS body")
	}}
	mustExecute(t, template.URL(t), "INSERT INTO notes VALUES ('second')")

	var notes int
	mustExecute(t, template.URL(t), "SELECT count(*) FROM notes", &notes)
	if notes != 1 || fills != 1 {
		t.Errorf("the second copy has %d notes, after %d fills", notes, fills)
	}
}

package system

import (
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/suite"
)

func TestATokenFromAnotherProcessWorksAtOnce(t *testing.T) {
	t.Parallel()
	kithtest.EachWithBlankPostgres(t, func(t *testing.T, database string) {
		server := suite.StartKith(t, "serve", "--database", database)
		for _, path := range []string{"/healthz", "/readyz", "/playground"} {
			if result := server.Anonymous().Send(http.MethodGet, path, nil, nil); result.Status != http.StatusOK {
				t.Errorf("%s answered %d", path, result.Status)
			}
		}
		if status := server.Anonymous().Send(http.MethodGet, "/demo/people", nil, nil).Status; status != http.StatusNotFound {
			t.Errorf("the demo's people answered %d under serve", status)
		}
		printed := suite.RunKith(t, "token", "--email", "Ana@oak.example", "--database", database)
		if len(strings.Fields(printed)) != 1 {
			t.Fatalf("token printed %q", printed)
		}
		ana := &kithtest.Actor{World: server.World, Token: strings.TrimSpace(printed)}
		ana.Do(`{ me { nameID emailVerified } }`).OK().Is("me", kithtest.V{"nameID": "ana", "emailVerified": true})
		ana.Admin = true
		ana.Do(`{ users { totalCount } }`).Fails("FORBIDDEN")

		promote := suite.KithCommand(t, "token", "--admin")
		promote.Env = append(promote.Env, "KITH_EMAIL=ana@oak.example", "KITH_DATABASE="+database)
		suite.Finish(t, promote)
		ana.Do(`{ users { totalCount } }`).OK().Is("users.totalCount", 1)

		if err := server.Command.Process.Signal(os.Interrupt); err != nil {
			t.Fatal(err)
		}
		if err := server.Command.Wait(); err != nil {
			t.Errorf("the server did not stop cleanly: %v", err)
		}
	})
}

func TestAMistakeOnTheCommandLineIsOneClearLine(t *testing.T) {
	t.Parallel()
	taken, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	go func() { // It stands in for a database that hangs up.
		for {
			connection, err := taken.Accept()
			if err != nil {
				return
			}
			_ = connection.Close()
		}
	}()
	notes := filepath.Join(t.TempDir(), "notes.txt")
	if err := os.WriteFile(notes, []byte(strings.Repeat("Not a database. ", 100)), 0o600); err != nil {
		t.Fatal(err)
	}
	for want, args := range map[string][]string{
		"unknown flag --nope":       {"serve", "--nope"},
		"already in use":            {"serve", "--addr", taken.Addr().String()},
		"cannot open the database":  {"migrate", "--database", "postgres://kith:hunter2@" + taken.Addr().String() + "/kith"},
		"not a database":            {"migrate", "--database", notes},
		"or a postgres:// URL":      {"migrate", "--database", "mysql://kith:hunter2@127.0.0.1/kith"},
		"path of an SQLite file":    {"migrate", "--database", "host=127.0.0.1 password=hunter2 dbname=kith"},
		"no such file or directory": {"migrate", "--database", "missing/kith.db"},
		"is a folder":               {"migrate", "--database", t.TempDir()},
		"not a usable email":        {"token", "--email", "ana", "--database", kithtest.SQLiteFile(t)},
		"--cors-origins":            {"serve", "--addr", "127.0.0.1:0", "--cors-origins", "app.example"},
		"must be a loopback":        {"demo", "--addr", ":0"},
	} {
		stdout, stderr, status := suite.Finish(t, suite.KithCommand(t, args...))
		if status == 0 || stdout != "" || strings.Count(stderr, "\n") != 1 || !strings.Contains(stderr, want) || strings.Contains(stderr, "hunter2") {
			t.Errorf("kith %s ended with %d, and printed %q and %q", strings.Join(args, " "), status, stdout, stderr)
		}
	}
}

func TestTheCommandsThatOnlyPrint(t *testing.T) {
	t.Parallel()
	schema, err := gqlparser.LoadSchema(&ast.Source{Input: suite.RunKith(t, "schema")})
	if err != nil || schema.Mutation.Fields.ForName("joinCommunity").Description == "" {
		t.Errorf("the printed schema is not whole: %v", err)
	}
	if version := suite.RunKith(t, "version"); !strings.HasPrefix(version, "kith ") {
		t.Errorf("version printed %q", version)
	}
	if migrated := suite.RunKith(t, "migrate"); !strings.Contains(migrated, "up to date") {
		t.Errorf("migrate printed %q", migrated)
	}
}

package integration

import (
	"database/sql"
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	secrets "github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/store"
)

func TestLinksAndMailOfTheFirstReleaseSurviveAnUpgrade(t *testing.T) {
	t.Parallel()
	const release = "../testdata/releases/0.1.0/"
	addLink := func(table string) string {
		return fmt.Sprintf(`;INSERT INTO %s VALUES ('%s', '%s', 'new@oak.example', 'new@oak.example', NULL, '/', %d);`,
			table, store.NewID(), secrets.Hash("MAILED"), store.At(kithtest.Start.Add(time.Minute)))
	}
	check := func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{})
		w := kithtest.New(t, database, kithtest.WithJobs, func(o *kithtest.Options) { o.App.SMTP = smtp.URL() })
		browser := w.Browser()
		browser.Confirm("MAILED").Fails("")
		browser.Do(`{ me { email } }`).Is("me.email", "new@oak.example")
		w.AwaitRows("river_job", "queue = 'mail' AND state <> 'completed'", 0)
		if len(smtp.Messages()) == 0 {
			t.Error("none of the queued mail was sent")
		}
	}
	t.Run("sqlite", func(t *testing.T) {
		path := filepath.Join(t.TempDir(), "kith.db")
		db, err := sql.Open("sqlite", path)
		kithtest.Succeed(t, err)
		_, err = db.ExecContext(t.Context(), kithtest.ReadFile(t, release+"sqlite.sql")+addLink("sign_in_links"))
		kithtest.Succeed(t, err, db.Close())
		check(t, path)
	})
	t.Run("postgres", func(t *testing.T) {
		url := pgtest.URL(t)
		conn, err := pgx.Connect(t.Context(), url)
		kithtest.Succeed(t, err)
		_, err = conn.Exec(t.Context(), kithtest.ReadFile(t, release+"postgres.sql")+addLink("public.sign_in_links"))
		kithtest.Succeed(t, err, conn.Close(t.Context()))
		check(t, url)
	})
}

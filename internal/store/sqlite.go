package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"

	"modernc.org/sqlite"
)

// notAPath matches other URLs, a mistyped one, and PostgreSQL's keyword form,
// any of which would become a file with a password in its name.
var notAPath = regexp.MustCompile(`://|^postgres(ql)?:|(^|\s)(host|dbname|user|password)\s*=`)

func (s *Store) connectSQLite(file string) (err error) {
	if file == "" || file == ":memory:" || notAPath.MatchString(file) {
		return errors.New("the database must be the path of an SQLite file, or a postgres:// URL")
	}
	if err := createPrivately(file); err != nil {
		return fmt.Errorf("cannot open the database: %w", err)
	}
	dsn := "file:" + (&url.URL{Path: filepath.ToSlash(file)}).EscapedPath() +
		"?_pragma=busy_timeout(30000)&_pragma=foreign_keys(1)"
	s.dialect, s.file = SQLite, file
	s.writePool, err = openSQLite(dsn + "&_pragma=synchronous(FULL)&_txlock=immediate")
	if err != nil {
		return err
	}
	limit(s.writePool, 1)
	s.readPool, err = openSQLite(dsn + "&_pragma=query_only(1)")
	if err != nil {
		return err
	}
	s.path = newSQLitePath(s)
	return nil
}

// createPrivately makes the file if it is new. SQLite would let every user of the
// machine read it, and would not say why it could not be made.
func createPrivately(file string) error {
	created, err := os.OpenFile(file, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err == nil {
		return created.Close()
	}
	switch info, statErr := os.Stat(file); {
	case statErr == nil && info.IsDir():
		return fmt.Errorf("%s is a folder: name a file in it", file)
	case statErr == nil, errors.Is(err, os.ErrExist): // The second is a link to a file yet to be made.
		return nil
	}
	return err
}

// A sqliteConnector makes connections that keep their statements prepared, since
// parsing a statement takes SQLite longer than running most.
type sqliteConnector struct{ driver.Connector }

func openSQLite(dsn string) (*sql.DB, error) {
	connector, err := sqlite.NewConnector(dsn)
	if err != nil {
		return nil, err
	}
	return sql.OpenDB(sqliteConnector{connector}), nil
}

func (c sqliteConnector) Connect(ctx context.Context) (driver.Conn, error) {
	opened, err := c.Connector.Connect(ctx)
	if err != nil {
		return nil, err
	}
	conn, ok := opened.(driverConn)
	if !ok {
		return nil, errors.Join(fmt.Errorf("a connection is a %T", opened), opened.Close())
	}
	return &sqliteConn{driverConn: conn, idle: map[string]driverStmt{}}, nil
}

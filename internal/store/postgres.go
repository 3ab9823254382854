package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
)

const connectTimeout = 5 * time.Second

func (s *Store) connectPostgres(ctx context.Context, database string, format int64) error {
	config, err := pgx.ParseConfig(database)
	if err != nil {
		// The driver's own message may repeat the password.
		return errors.New("the database URL is malformed: write it as postgres://user:password@host:port/name")
	}
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = connectTimeout
	}
	found, err := findTables(ctx, config, format != asIs)
	if err != nil {
		return err
	}
	// The driver tests a connection that has been idle for a second. The server may end one sooner.
	trusted := time.Second
	if found.idleTimeout > 0 {
		trusted = min(trusted, found.idleTimeout/2)
	}
	shouldPing := stdlib.OptionShouldPing(func(_ context.Context, use stdlib.ShouldPingParams) bool { return use.IdleDuration > trusted })
	connector := postgresConnector{stdlib.GetConnector(*config, shouldPing)}
	s.dialect = PostgreSQL
	s.readPool, s.writePool = sql.OpenDB(connector), sql.OpenDB(connector)
	limit(s.writePool, writeConnections)
	s.path = newPostgresPath(s)
	return nil
}

// A postgresConnector makes connections whose transactions behave alike whatever defaults the
// role or the database has, for Kith, the migrator and the job queue. It sets nothing for a
// whole session, since a pooler may give each transaction another one.
type postgresConnector struct{ driver.Connector }

func (c postgresConnector) Connect(ctx context.Context) (driver.Conn, error) {
	opened, err := c.Connector.Connect(ctx)
	if err != nil {
		return nil, err
	}
	conn, ok := opened.(*stdlib.Conn)
	if !ok {
		return nil, errors.Join(fmt.Errorf("a connection is a %T", opened), opened.Close())
	}
	return &postgresConn{conn}, nil
}

type postgresConn struct{ *stdlib.Conn }

type longWorkKey struct{}

// forLongWork marks a context whose transactions may rightly take or wait any time: a
// migration, an export or an import. The server's time-outs do not apply to them.
func forLongWork(ctx context.Context) context.Context {
	return context.WithValue(ctx, longWorkKey{}, true)
}

// liftTimeOuts lasts for one transaction, and skips the settings that the server is too old to have.
const liftTimeOuts = `SELECT set_config(name, '0', true)
	FROM unnest(ARRAY['lock_timeout', 'statement_timeout', 'idle_in_transaction_session_timeout', 'transaction_timeout']) AS name
	WHERE current_setting(name, true) IS NOT NULL`

// BeginTx asks for read committed unless told otherwise. At a stricter level a write
// that has waited for the counter would fail, where it must see the write before it.
//
// A write begins and ends its transaction itself, along with other statements. What begins
// inside it joins it, which is how the job queue gets the *sql.Tx that it asks for.
func (c *postgresConn) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	if inTransaction(c.Conn.Conn()) {
		return joinedTx{}, nil
	}
	if options.Isolation == driver.IsolationLevel(sql.LevelDefault) {
		options.Isolation = driver.IsolationLevel(sql.LevelReadCommitted)
	}
	tx, err := c.Conn.BeginTx(ctx, options)
	if err != nil || ctx.Value(longWorkKey{}) == nil {
		return tx, err
	}
	if _, err := c.Conn.Conn().Exec(ctx, liftTimeOuts); err != nil {
		return nil, errors.Join(err, tx.Rollback())
	}
	return tx, nil
}

// A joinedTx leaves the end of the transaction to whoever began it.
type joinedTx struct{}

func (joinedTx) Commit() error   { return nil }
func (joinedTx) Rollback() error { return nil }

func inTransaction(conn *pgx.Conn) bool { return conn.PgConn().TxStatus() != 'I' }

// withPgx lends out the driver's own connection, for what database/sql cannot say.
func withPgx(conn *sql.Conn, use func(*pgx.Conn) error) error {
	return conn.Raw(func(driver any) error {
		own, ok := driver.(*postgresConn)
		if !ok {
			return fmt.Errorf("a connection is a %T", driver)
		}
		return use(own.Conn.Conn())
	})
}

package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
	"modernc.org/sqlite"
	sqlitecodes "modernc.org/sqlite/lib"
)

var errStandby = errors.New("the database is a standby, whose answers may be stale")

// passingStates are PostgreSQL's codes, and classes of code, for trouble that passes.
var passingStates = []string{
	"08",    // a lost connection
	"25006", // a read-only server
	"25P03", // idle_in_transaction_session_timeout
	"25P04", // transaction_timeout
	"40001", // a failure to serialize
	"40P01", // a deadlock
	"53",    // exhausted resources
	"55P03", // lock_timeout
	"57",    // a shutdown, statement_timeout or idle_session_timeout
}

// IsOutage reports whether err means that the database cannot be reached or
// used just now, so that trying again later may work.
func IsOutage(err error) bool {
	if server, ok := errors.AsType[*pgconn.PgError](err); ok {
		return slices.ContainsFunc(passingStates, func(prefix string) bool { return strings.HasPrefix(server.Code, prefix) })
	}
	if file, ok := errors.AsType[*sqlite.Error](err); ok {
		code := file.Code() & 0xff
		return code == sqlitecodes.SQLITE_BUSY || code == sqlitecodes.SQLITE_FULL || code == sqlitecodes.SQLITE_IOERR
	}
	for _, cause := range []error{
		errStandby, ErrConflict, driver.ErrBadConn, sql.ErrConnDone, pgconn.ErrConnClosed,
		io.EOF, io.ErrUnexpectedEOF, context.DeadlineExceeded,
	} {
		if errors.Is(err, cause) {
			return true
		}
	}
	var connecting *pgconn.ConnectError
	var network net.Error
	return errors.As(err, &connecting) || errors.As(err, &network)
}

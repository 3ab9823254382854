package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
	"modernc.org/sqlite"
	sqlitecodes "modernc.org/sqlite/lib"
)

var errStandby = errors.New("the database is a standby, whose answers may be stale")

// IsOutage reports whether err means that the database cannot be reached or
// used just now, so that trying again later may work.
func IsOutage(err error) bool {
	if server, ok := errors.AsType[*pgconn.PgError](err); ok {
		// Lost connections, exhausted resources, shutdowns, and a read-only server.
		return strings.HasPrefix(server.Code, "08") || strings.HasPrefix(server.Code, "53") ||
			strings.HasPrefix(server.Code, "57") || server.Code == "25006" || server.Code == "25P03"
	}
	if file, ok := errors.AsType[*sqlite.Error](err); ok {
		code := file.Code() & 0xff
		return code == sqlitecodes.SQLITE_BUSY || code == sqlitecodes.SQLITE_FULL || code == sqlitecodes.SQLITE_IOERR
	}
	for _, cause := range []error{
		errStandby, driver.ErrBadConn, sql.ErrConnDone, pgconn.ErrConnClosed,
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
